import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, type Repository } from 'typeorm';
import { parsePastAsOf } from '../../core/as-of.js';
import { DEFAULT_GATE } from '../../core/readiness/gate.js';
import { Clock } from '../../platform/clock.js';
import { isUniqueViolation } from '../../platform/database/errors.js';
import { ALL_RELEASE, ReleaseEntity } from '../releases/release.entity.js';
import { markAllStale } from '../releases/staleness.js';
import { lockProject, ProjectChanges } from './project-changes.js';
import { ProjectEntity } from './project.entity.js';
import type { NewProject, ProjectEdit } from './project.schemas.js';

@Injectable()
export class ProjectsService {
  private readonly projects: Repository<ProjectEntity>;

  constructor(
    private readonly database: DataSource,
    private readonly changes: ProjectChanges,
    private readonly clock: Clock,
  ) {
    this.projects = database.getRepository(ProjectEntity);
  }

  list(onlyId?: string): Promise<ProjectEntity[]> {
    return this.projects.find({ where: onlyId ? { id: onlyId } : {}, order: { key: 'ASC' } });
  }

  async get(key: string): Promise<ProjectEntity> {
    const project = await this.projects.findOneBy({ key });
    if (!project) throw new NotFoundException(`There is no project "${key}".`);
    return project;
  }

  async create({ key, name = key, timeZone }: NewProject): Promise<ProjectEntity> {
    const createdAt = this.clock.date();
    const project = this.projects.create({ key, name, timeZone, defectRules: {}, vouchedUntil: null, createdAt });
    try {
      await this.database.transaction(async (manager) => {
        await manager.save(project);
        const all = { key: ALL_RELEASE, name: 'All defects', scope: {}, gate: DEFAULT_GATE };
        await manager.insert(ReleaseEntity, { ...all, projectId: project.id, createdAt });
      });
    } catch (error) {
      throw isUniqueViolation(error) ? new ConflictException(`There is already a project "${key}".`) : error;
    }
    return project;
  }

  edit(project: ProjectEntity, { vouchedUntil, ...fields }: ProjectEdit): Promise<ProjectEntity> {
    const timeZone = fields.timeZone ?? project.timeZone;
    const vouched =
      vouchedUntil == null
        ? vouchedUntil
        : new Date(parsePastAsOf(vouchedUntil, timeZone, this.clock.now(), 'vouchedUntil'));
    return this.changes.make(project.id, async (change) => {
      await change.manager.save(ProjectEntity, { id: project.id, ...fields, vouchedUntil: vouched });
      if (fields.timeZone || vouched !== undefined) await markAllStale(change);
      return change.manager.findOneByOrFail(ProjectEntity, { id: project.id });
    });
  }

  async remove({ id }: ProjectEntity): Promise<void> {
    await this.changes.makeInBulk(id, async (manager) => {
      await lockProject(manager, id);
      await manager.delete(ProjectEntity, { id });
    });
  }
}
