import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { SECOND_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import type { JobQueue } from '../../platform/queue/job-queue.js';
import { Jobs } from '../../platform/queue/jobs.js';
import { workOneTurn } from '../../platform/queue/one-turn.js';
import { Schedules } from '../../platform/schedules.js';
import { ProjectChanges } from '../projects/project-changes.js';
import { ALL_RELEASE, ReleaseEntity } from '../releases/release.entity.js';
import { Fitter } from './fitter.js';

const SWEEP_MS = 2 * SECOND_MS;
/** A fit in the middle of a burst of changes is stale at once, so it waits for a pause, though not for ever. */
const PAUSE_MS = 50;
const LONGEST_WAIT_MS = 5 * SECOND_MS;
const NEEDS_FIT = 'data_revision > greatest(fitted_revision, failed_revision)';
const WAITING = `SELECT id FROM releases WHERE project_id = $1 AND ${NEEDS_FIT}`;
/** A release that was edited or got a defect goes before `all`, which is the slowest, and before any backlog. */
const MOST_CHANGED = `${WAITING} AND key <> '${ALL_RELEASE}'
  ORDER BY archived, data_revision - fitted_revision DESC, shipped, last_fit_at NULLS FIRST LIMIT 3`;
const LONGEST_WAITING = `${WAITING} ORDER BY archived, shipped, last_fit_at NULLS FIRST`;

/** Decides when releases are fitted: one job per project, so that a busy project takes no more than its turn. */
@Injectable()
export class Refits {
  private readonly queue: JobQueue;
  private readonly bursts = new Map<string, { pause: NodeJS.Timeout; since: number }>();

  constructor(
    private readonly database: DataSource,
    private readonly fitter: Fitter,
    private readonly clock: Clock,
    changes: ProjectChanges,
    jobs: Jobs,
    schedules: Schedules,
  ) {
    this.queue = jobs.define({ name: 'refit', concurrency: 2, run: (projectId) => this.takeTurn(projectId) });
    changes.committed.subscribe((projectId) => this.requestAfterBurst(projectId));
    schedules.every(SWEEP_MS, 'find releases to refit', () => this.sweep());
  }

  private requestAfterBurst(projectId: string): void {
    const burst = this.bursts.get(projectId);
    if (burst) {
      if (performance.now() - burst.since < LONGEST_WAIT_MS) burst.pause.refresh();
      return;
    }
    const pause = setTimeout(() => {
      this.bursts.delete(projectId);
      this.queue.request(projectId);
    }, PAUSE_MS);
    this.bursts.set(projectId, { pause, since: performance.now() });
  }

  private async takeTurn(projectId: string): Promise<void> {
    for (const { id } of await this.database.query<{ id: string }[]>(MOST_CHANGED, [projectId])) await this.fit(id);
    const finished = await workOneTurn(
      () => this.database.query(LONGEST_WAITING, [projectId]),
      (id) => this.fit(id),
    );
    if (!finished) this.queue.request(projectId);
  }

  private async fit(id: string): Promise<void> {
    const [release] = await this.database.manager.findBy(ReleaseEntity, { id });
    if (release) await this.fitter.fit(release);
  }

  /** Claims the daily refits that are due, and asks again for any job that was lost. */
  private async sweep(): Promise<void> {
    await this.database.query(
      `UPDATE releases SET data_revision = data_revision + 1, next_refit_at = NULL
       WHERE id IN (SELECT id FROM releases WHERE next_refit_at <= $1 FOR NO KEY UPDATE SKIP LOCKED)`,
      [this.clock.date()],
    );
    const projects = await this.database.query<{ id: string }[]>(
      `SELECT DISTINCT project_id AS id FROM releases WHERE ${NEEDS_FIT}`,
    );
    for (const { id } of projects) this.requestAfterBurst(id);
  }
}
