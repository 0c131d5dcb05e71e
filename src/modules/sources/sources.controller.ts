import { Body, Controller, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Clock } from '../../platform/clock.js';
import { isoOrNull, listOf, type List } from '../../platform/http/fields.js';
import { PublicUrl } from '../../platform/http/public-url.js';
import { Route } from '../../platform/http/route.js';
import { CurrentProject } from '../projects/current-project.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { CurrentSource } from './current-source.js';
import { healthOf } from './health.js';
import type { SourceEntity } from './source.entity.js';
import {
  newSourceSchema,
  rotationSchema,
  sourceEditSchema,
  sourceSchema,
  sourceWithSecretSchema,
} from './source.schemas.js';
import type { NewSource, Rotation, Source, SourceEdit, SourceWithSecret } from './source.schemas.js';
import { SourcesService } from './sources.service.js';

@Controller('api/v1/projects/:project/sources')
export class SourcesController {
  constructor(
    private readonly sources: SourcesService,
    private readonly publicUrl: PublicUrl,
    private readonly clock: Clock,
  ) {}

  @Route('GET', '', { summary: 'List sources', needs: 'read', returns: listOf(sourceSchema) })
  async list(@CurrentProject() project: ProjectEntity, @Req() request: FastifyRequest): Promise<List<Source>> {
    return { items: (await this.sources.list(project.id)).map((source) => this.present(source, request)) };
  }

  @Route('POST', '', { summary: 'Create a source', needs: 'admin', returns: sourceWithSecretSchema, status: 201 })
  async create(
    @CurrentProject() project: ProjectEntity,
    @Body({ schema: newSourceSchema }) fields: NewSource,
    @Req() request: FastifyRequest,
  ): Promise<SourceWithSecret> {
    const { source, secret } = await this.sources.create(project.id, fields);
    return { ...this.present(source, request), secret };
  }

  @Route('GET', ':source', { summary: 'Read a source', needs: 'read', returns: sourceSchema })
  read(@CurrentSource() source: SourceEntity, @Req() request: FastifyRequest): Source {
    return this.present(source, request);
  }

  @Route('PATCH', ':source', { summary: 'Edit a source', needs: 'admin', returns: sourceSchema })
  async edit(
    @CurrentSource() source: SourceEntity,
    @Body({ schema: sourceEditSchema }) edit: SourceEdit,
    @Req() request: FastifyRequest,
  ): Promise<Source> {
    return this.present(await this.sources.edit(source, edit), request);
  }

  @Route('POST', ':source/secret', {
    summary: "Rotate a source's secret",
    needs: 'admin',
    returns: sourceWithSecretSchema,
  })
  async rotateSecret(
    @CurrentSource() current: SourceEntity,
    @Body({ schema: rotationSchema }) rotation: Rotation,
    @Req() request: FastifyRequest,
  ): Promise<SourceWithSecret> {
    const { source, secret } = await this.sources.rotateSecret(current, rotation);
    return { ...this.present(source, request), secret };
  }

  @Route('DELETE', ':source', { summary: 'Delete a source; its issues stay', needs: 'admin' })
  remove(@CurrentSource() source: SourceEntity): Promise<void> {
    return this.sources.remove(source);
  }

  private present(source: SourceEntity, request: FastifyRequest): Source {
    const { id, tracker, name, silentAfterDays } = source;
    return {
      id,
      tracker,
      name,
      webhookUrl: `${this.publicUrl.of(request)}/hooks/${id}`,
      health: healthOf(source, this.clock.now()),
      lastHeardAt: isoOrNull(source.lastHeardAt),
      silentAfterDays,
      createdAt: source.createdAt.toISOString(),
    };
  }
}
