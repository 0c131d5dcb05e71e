import { Body, Controller } from '@nestjs/common';
import { listOf, type List } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import { CurrentProject } from '../projects/current-project.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { CurrentRelease } from './current-release.js';
import type { ReleaseEntity } from './release.entity.js';
import {
  newReleaseSchema,
  releaseEditSchema,
  releaseSchema,
  type NewRelease,
  type Release,
  type ReleaseEdit,
} from './release.schemas.js';
import { ReleasesService } from './releases.service.js';
import { stateOf } from './shipping.js';

function present(release: ReleaseEntity): Release {
  const { id, key, name, scope, gate, targetDate, releaseDate, archived, campaign } = release;
  const [state, createdAt] = [stateOf(release), release.createdAt.toISOString()];
  return { id, key, name, scope, gate, targetDate, releaseDate, state, archived, campaign, createdAt };
}

@Controller('api/v1/projects/:project/releases')
export class ReleasesController {
  constructor(private readonly releases: ReleasesService) {}

  @Route('GET', '', { summary: 'List releases', needs: 'read', returns: listOf(releaseSchema) })
  async list(@CurrentProject() project: ProjectEntity): Promise<List<Release>> {
    return { items: (await this.releases.list(project.id)).map(present) };
  }

  @Route('POST', '', { summary: 'Create a release', needs: 'write', returns: releaseSchema, status: 201 })
  async create(
    @CurrentProject() project: ProjectEntity,
    @Body({ schema: newReleaseSchema }) release: NewRelease,
  ): Promise<Release> {
    return present(await this.releases.create(project, release));
  }

  @Route('GET', ':release', { summary: 'Read a release', needs: 'read', returns: releaseSchema })
  read(@CurrentRelease() release: ReleaseEntity): Release {
    return present(release);
  }

  @Route('PATCH', ':release', { summary: 'Edit a release', needs: 'write', returns: releaseSchema })
  async edit(
    @CurrentRelease() release: ReleaseEntity,
    @Body({ schema: releaseEditSchema }) edit: ReleaseEdit,
  ): Promise<Release> {
    return present(await this.releases.edit(release, edit));
  }

  @Route('DELETE', ':release', { summary: 'Delete a release and its estimates; its defects stay', needs: 'write' })
  remove(@CurrentRelease() release: ReleaseEntity): Promise<void> {
    return this.releases.remove(release);
  }
}
