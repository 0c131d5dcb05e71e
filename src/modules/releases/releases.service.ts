import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, type Repository } from 'typeorm';
import { InputError } from '../../core/input-error.js';
import { DEFAULT_GATE } from '../../core/readiness/gate.js';
import { Clock } from '../../platform/clock.js';
import { ProjectChanges } from '../projects/project-changes.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { ProjectsService } from '../projects/projects.service.js';
import { ALL_RELEASE, ReleaseEntity } from './release.entity.js';
import type { NewRelease, ReleaseEdit } from './release.schemas.js';
import { markStale } from './staleness.js';

@Injectable()
export class ReleasesService {
  private readonly releases: Repository<ReleaseEntity>;

  constructor(
    private readonly projects: ProjectsService,
    private readonly changes: ProjectChanges,
    private readonly clock: Clock,
    database: DataSource,
  ) {
    this.releases = database.getRepository(ReleaseEntity);
  }

  list(projectId: string): Promise<ReleaseEntity[]> {
    return this.releases.find({ where: { projectId }, order: { createdAt: 'ASC', key: 'ASC' } });
  }

  async get(projectKey: string, key: string): Promise<ReleaseEntity> {
    const [release] = await this.releases.findBy({ key, project: { key: projectKey } });
    if (release) return release;
    await this.projects.get(projectKey);
    throw new NotFoundException(`The project "${projectKey}" has no release "${key}".`);
  }

  async create(
    project: ProjectEntity,
    { key, name = key, scope = {}, gate = DEFAULT_GATE, ...fields }: NewRelease,
  ): Promise<ReleaseEntity> {
    await this.changes.make(project.id, async ({ manager }) => {
      const identity = { projectId: project.id, key };
      if (await manager.existsBy(ReleaseEntity, identity))
        throw new ConflictException(`There is already a release "${key}".`);
      await manager.insert(ReleaseEntity, { ...identity, name, scope, gate, ...fields, createdAt: this.clock.date() });
    });
    return this.get(project.key, key);
  }

  async edit({ id, key, project }: ReleaseEntity, edit: ReleaseEdit): Promise<ReleaseEntity> {
    if (key === ALL_RELEASE && Object.keys(edit.scope ?? {}).length > 0) {
      throw InputError.at(
        'scope',
        `the release "${ALL_RELEASE}" holds every defect; create another release for a narrower scope`,
      );
    }
    if (Object.keys(edit).length > 0) {
      await this.changes.make(project.id, async (change) => {
        await change.manager.update(ReleaseEntity, id, edit);
        await markStale(change, [id]);
      });
    }
    return this.get(project.key, key);
  }

  async remove({ id, key, projectId }: ReleaseEntity): Promise<void> {
    if (key === ALL_RELEASE)
      throw new ConflictException(`The release "${ALL_RELEASE}" is built in, and goes only with its project.`);
    await this.changes.make(projectId, ({ manager }) => manager.delete(ReleaseEntity, { id }));
  }
}
