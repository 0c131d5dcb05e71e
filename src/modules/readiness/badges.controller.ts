import { Body, Controller, Param, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { readinessBadge } from '../../formats/readiness/badge.js';
import { PublicUrl } from '../../platform/http/public-url.js';
import { Route } from '../../platform/http/route.js';
import { CurrentRelease, RELEASE_PATH } from '../releases/current-release.js';
import { ALL_RELEASE, type ReleaseEntity } from '../releases/release.entity.js';
import { BadgesService } from './badges.service.js';
import { badgeEditSchema, badgeSchema, type Badge, type BadgeEdit } from './readiness.schemas.js';
import { ReadinessService } from './readiness.service.js';

const SVG = 'image/svg+xml';

@Controller()
export class BadgesController {
  constructor(
    private readonly badges: BadgesService,
    private readonly readiness: ReadinessService,
    private readonly publicUrl: PublicUrl,
  ) {}

  @Route('GET', `${RELEASE_PATH}/badge`, {
    summary: 'Say whether the badge is public',
    needs: 'read',
    returns: badgeSchema,
  })
  async read(@CurrentRelease() release: ReleaseEntity, @Req() request: FastifyRequest): Promise<Badge> {
    const id = await this.badges.publicId(release.id);
    return { public: id !== null, url: id && `${this.publicUrl.of(request)}/badges/${id}/badge.svg` };
  }

  @Route('PUT', `${RELEASE_PATH}/badge`, {
    summary: 'Make the badge public or private',
    needs: 'admin',
    returns: badgeSchema,
  })
  async edit(
    @CurrentRelease() release: ReleaseEntity,
    @Body({ schema: badgeEditSchema }) edit: BadgeEdit,
    @Req() request: FastifyRequest,
  ): Promise<Badge> {
    await this.badges.setPublic(release.id, edit.public);
    return this.read(release, request);
  }

  @Route('GET', `${RELEASE_PATH}/badge.svg`, { summary: 'Draw the badge', needs: 'read', returns: SVG })
  async draw(
    @CurrentRelease() release: ReleaseEntity,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const status = release.shipped ? 'shipped' : (await this.readiness.current(release)).verdict;
    reply.type(SVG).header('cache-control', 'no-store');
    return readinessBadge(release.key === ALL_RELEASE ? release.project.name : release.name, status);
  }

  @Route('GET', 'badges/:badge/badge.svg', { summary: 'Draw a public badge', needs: 'no token', returns: SVG })
  async drawPublic(@Param('badge') id: string, @Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    reply.header('cross-origin-resource-policy', 'cross-origin');
    return this.draw(await this.badges.releaseOf(id), reply);
  }
}
