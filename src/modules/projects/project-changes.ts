import { Injectable, NotFoundException } from '@nestjs/common';
import { Subject, type Observable } from 'rxjs';
import { DataSource, type EntityManager } from 'typeorm';
import { queryPrepared } from '../../platform/database/prepared.js';
import type { ProjectEntity } from './project.entity.js';

export type LockedProject = Pick<ProjectEntity, 'id' | 'timeZone' | 'defectRules' | 'revision'> & {
  hasOneSource: boolean;
};

/** A transaction that holds a project's lock. */
export interface ProjectChange {
  manager: EntityManager;
  project: LockedProject;
}

const PROJECT_COLUMNS = `id, time_zone AS "timeZone", defect_rules AS "defectRules", revision,
  (SELECT count(*) <= 1 FROM sources WHERE project_id = projects.id) AS "hasOneSource"`;

const LOCK = `WITH locked AS (UPDATE projects SET revision = revision + 1 WHERE id = $1 RETURNING ${PROJECT_COLUMNS}) SELECT * FROM locked`;

function theProject(rows: LockedProject[]): LockedProject {
  if (rows.length === 0) throw new NotFoundException('The project has been deleted.');
  return rows[0];
}

export async function lockProject(manager: EntityManager, id: string): Promise<ProjectChange> {
  return { manager, project: theProject(await queryPrepared<LockedProject>(manager, LOCK, [id])) };
}

/**
 * Whatever can alter an estimate goes through here, one transaction per project at a time. So no issue is stored twice,
 * and no release misses a change.
 */
@Injectable()
export class ProjectChanges {
  private readonly subject = new Subject<string>();

  constructor(private readonly database: DataSource) {}

  /** The id of each project that this process has changed, after the commit. */
  get committed(): Observable<string> {
    return this.subject;
  }

  make<Result>(projectId: string, work: (change: ProjectChange) => Promise<Result>): Promise<Result> {
    return this.commit(projectId, async (manager) => work(await lockProject(manager, projectId)));
  }

  /** For long work, of which a project has one at a time. It starts unlocked, so that webhooks go on: call lockProject. */
  makeInBulk<Result>(
    projectId: string,
    work: (manager: EntityManager, unlocked: LockedProject) => Promise<Result>,
  ): Promise<Result> {
    return this.commit(projectId, async (manager) => {
      await manager.query(`SELECT pg_advisory_xact_lock(hashtext('faultcast bulk'), hashtext($1))`, [projectId]);
      const project = theProject(
        await manager.query<LockedProject[]>(`SELECT ${PROJECT_COLUMNS} FROM projects WHERE id = $1`, [projectId]),
      );
      return work(manager, project);
    });
  }

  private async commit<Result>(projectId: string, work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    const result = await this.database.transaction(work);
    this.subject.next(projectId);
    return result;
  }
}
