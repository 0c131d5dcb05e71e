import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { SECOND_MS } from '../../core/time.js';
import { Compute, CutShortError } from '../../platform/compute/compute.js';
import { coalesce } from '../../platform/database/coalesce.js';
import { LiveEvents } from '../../platform/live-events.js';
import { Logger } from '../../platform/logger.js';
import type { JobQueue } from '../../platform/queue/job-queue.js';
import { Jobs } from '../../platform/queue/jobs.js';
import { workOneTurn } from '../../platform/queue/one-turn.js';
import { Schedules } from '../../platform/schedules.js';
import { EvidenceService } from '../estimates/evidence.service.js';
import { ReleaseEntity } from '../releases/release.entity.js';
import assessTask, { type Question } from './assess.task.js';
import { CONTEXT_CHANGED, contextRevisionOf } from './context-revision.js';
import type { WhatIf } from './readiness.schemas.js';
import { unjudged, type Judged } from './unjudged.js';

const BEHIND = `releases LEFT JOIN assessments ON release_id = id
  WHERE (fitted_revision > coalesce(revision, 0) OR ${CONTEXT_CHANGED})`;

const FAILED = { code: 'assessment-failed', message: 'The gate could not be judged. The log says why.' };

/** Judges each release after each new estimate, and stores what it finds. */
@Injectable()
export class Assessor {
  private readonly queue: JobQueue;

  /** Readers who ask at once share one calculation. */
  readonly catchUp = coalesce<void, void>(async (releaseId) => {
    const [release] = await this.database.manager.findBy(ReleaseEntity, { id: releaseId });
    const behind = await this.database.query<unknown[]>(`SELECT FROM ${BEHIND} AND id = $1`, [releaseId]);
    if (release && behind.length > 0) await this.assess(release);
    return [];
  });

  constructor(
    private readonly database: DataSource,
    private readonly evidence: EvidenceService,
    private readonly compute: Compute,
    private readonly liveEvents: LiveEvents,
    private readonly logger: Logger,
    jobs: Jobs,
    schedules: Schedules,
  ) {
    this.queue = jobs.define({ name: 'assess', concurrency: 1, run: (projectId) => this.takeTurn(projectId) });
    schedules.every(SECOND_MS, 'find releases to judge', async () => {
      const projects = await database.query<{ id: string }[]>(`SELECT DISTINCT project_id AS id FROM ${BEHIND}`);
      for (const { id } of projects) this.queue.request(id);
    });
  }

  async questionOf(release: ReleaseEntity, whatIf: WhatIf = {}): Promise<Question> {
    const { asOf, scope = release.scope, gate = release.gate, targetDate = release.targetDate, ...plan } = whatIf;
    // To ask about another target is to ask about shipping then.
    const isMoved = !release.shipped && targetDate !== null && targetDate !== release.targetDate;
    const imagined = { scope, targetDate, releaseDate: isMoved ? targetDate : release.releaseDate };
    const input = await this.evidence.forForecast({ ...release, ...imagined }, asOf);
    return { ...input, gate, plan: { ...plan, targetDate } };
  }

  private async takeTurn(projectId: string): Promise<void> {
    const waiting = `SELECT id FROM ${BEHIND} AND project_id = $1 
      ORDER BY ${CONTEXT_CHANGED} AND fitted_revision <= revision, archived, last_fit_at`;
    const finished = await workOneTurn(
      () => this.database.query(waiting, [projectId]),
      (id) => this.catchUp(id),
    );
    if (!finished) this.queue.request(projectId);
  }

  /** The release was read before its defects, so the assessment is at least as new as its dataRevision. */
  private async assess(release: ReleaseEntity): Promise<void> {
    const contextRevision = await contextRevisionOf(this.database.manager, release);
    const question = await this.questionOf(release);
    const { readiness, firstFoundAt } = await this.compute.run(assessTask, question).catch((error: unknown) => {
      // A calculation that a shutdown cut off is still due.
      if (error instanceof CutShortError) throw error;
      this.logger.error('a gate could not be judged', { releaseId: release.id, error });
      return { readiness: unjudged(release.gate, [FAILED]), firstFoundAt: null };
    });
    await this.store(release, readiness, firstFoundAt, readiness.verdict === 'ready' ? contextRevision : null);
    await this.liveEvents.publish({ topic: 'readiness', projectId: release.projectId, id: release.id });
  }

  private async store(
    { id, dataRevision }: ReleaseEntity,
    readiness: Judged,
    firstFoundAt: number | null,
    contextRevision: number | null,
  ): Promise<void> {
    const { verdict, summary, timing } = readiness;
    await this.database.query(
      `INSERT INTO assessments (release_id, revision, verdict, summary, ready_date, target_chance, first_found_at, readiness, context_revision)
       SELECT id, $2, $3, $4, $5, $6, $7, $8, $9 FROM releases WHERE id = $1 FOR KEY SHARE
       ON CONFLICT (release_id) DO UPDATE
       SET (revision, verdict, summary, ready_date, target_chance, first_found_at, readiness, context_revision) =
         ($2, $3, $4, $5, $6, $7, $8, $9)
       WHERE assessments.revision < $2 OR (assessments.revision = $2 AND assessments.context_revision < coalesce($9, assessments.context_revision + 1))`,
      [
        id,
        dataRevision,
        verdict,
        summary,
        timing && JSON.stringify(timing.readyDate),
        timing?.target?.chance,
        firstFoundAt === null ? null : new Date(firstFoundAt),
        JSON.stringify(readiness),
        contextRevision,
      ],
    );
  }
}
