import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, type Repository } from 'typeorm';
import { dayAt } from '../../core/readiness/calendar.js';
import { DEFAULT_GATE } from '../../core/readiness/gate.js';
import { Clock } from '../../platform/clock.js';
import { ProjectChanges, type ProjectChange } from '../projects/project-changes.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { ProjectsService } from '../projects/projects.service.js';
import { dateForOthers, editRelease, storeRelease } from './edit-release.js';
import { ALL_RELEASE, ReleaseEntity } from './release.entity.js';
import type { NewRelease, ReleaseEdit } from './release.schemas.js';
import { markAllStale } from './staleness.js';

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

  async create(project: ProjectEntity, { key, ...edit }: NewRelease): Promise<ReleaseEntity> {
    await this.changes.make(project.id, async (change) => {
      const { manager } = change;
      const identity = { projectId: project.id, key };
      if (await manager.existsBy(ReleaseEntity, identity))
        throw new ConflictException(`There is already a release "${key}".`);
      const defaults = { name: key, scope: {}, gate: DEFAULT_GATE, createdAt: this.clock.date() };
      await manager.insert(ReleaseEntity, { ...identity, ...defaults });
      await editRelease(change, await manager.findOneByOrFail(ReleaseEntity, identity), edit, this.today(change));
    });
    return this.get(project.key, key);
  }

  async edit({ id, key, project }: ReleaseEntity, edit: ReleaseEdit): Promise<ReleaseEntity> {
    if (Object.keys(edit).length > 0) {
      await this.changes.make(project.id, async (change) =>
        editRelease(change, await lockedRelease(change, id), edit, this.today(change)),
      );
    }
    return this.get(project.key, key);
  }

  /** Today becomes its date, unless it has shipped before. The release `all` never ships. */
  async ship(change: ProjectChange, id: string): Promise<void> {
    const release = await lockedRelease(change, id);
    if (release.key === ALL_RELEASE || release.shipped) return;
    await storeRelease(change, release, { releaseDate: this.today(change), shipped: true, hasOwnDate: true });
  }

  async remove({ id, key, projectId }: ReleaseEntity): Promise<void> {
    if (key === ALL_RELEASE)
      throw new ConflictException(`The release "${ALL_RELEASE}" is built in, and goes only with its project.`);
    await this.changes.make(projectId, async (change) => {
      const release = await lockedRelease(change, id);
      await change.manager.delete(ReleaseEntity, { id });
      if (dateForOthers(release)) await markAllStale(change);
    });
  }

  private today({ project }: ProjectChange): string {
    return dayAt(this.clock.now(), project.timeZone).date;
  }
}

/** The release as it is now that its project is locked. */
async function lockedRelease({ manager }: ProjectChange, id: string): Promise<ReleaseEntity> {
  const release = await manager.findOneBy(ReleaseEntity, { id });
  if (!release) throw new NotFoundException('The release has been deleted.');
  return release;
}
