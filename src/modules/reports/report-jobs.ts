import { Injectable } from '@nestjs/common';
import { DataSource, IsNull, Not, type Repository } from 'typeorm';
import { InputError } from '../../core/input-error.js';
import type { Report } from '../../core/reports/report.js';
import { MINUTE_MS, SECOND_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { Compute, CutShortError, TimeLimitError } from '../../platform/compute/compute.js';
import { storableText } from '../../platform/database/storable-text.js';
import { LiveEvents } from '../../platform/live-events.js';
import { Logger } from '../../platform/logger.js';
import type { JobQueue } from '../../platform/queue/job-queue.js';
import { Jobs } from '../../platform/queue/jobs.js';
import { Schedules } from '../../platform/schedules.js';
import type { Calculation } from './calculation.js';
import { ReportEntity } from './report.entity.js';
import reportTask from './report.task.js';

const LIMIT_MS = 2 * MINUTE_MS;
const SWEEP_MS = 5 * SECOND_MS;
const LONGEST_ERROR = 2000;

/** The columns that a calculation sets. `report` is loosely typed, since TypeORM cannot follow a recursive type. */
export type Outcome = Partial<Omit<ReportEntity, 'report'>> & { report?: object };

export function succeeded({ source, kind, title }: Calculation, report: Report, computedAt: Date): Outcome {
  return { source, kind, title, report, computedAt, error: null, job: null, jobId: null };
}

/** Computes heavy reports, one at a time in each worker. */
@Injectable()
export class ReportJobs {
  private readonly queue: JobQueue;
  private readonly reports: Repository<ReportEntity>;

  constructor(
    private readonly compute: Compute,
    private readonly liveEvents: LiveEvents,
    private readonly clock: Clock,
    private readonly logger: Logger,
    database: DataSource,
    jobs: Jobs,
    schedules: Schedules,
  ) {
    this.reports = database.getRepository(ReportEntity);
    this.queue = jobs.define({ name: 'report', concurrency: 1, run: (id) => this.run(id) });
    schedules.every(SWEEP_MS, 'find reports to compute', async () => {
      for (const { id } of await this.reports.find({ select: { id: true }, where: { jobId: Not(IsNull()) } }))
        this.request(id);
    });
  }

  request(id: string): void {
    this.queue.request(id);
  }

  private async run(id: string): Promise<void> {
    const row = await this.reports.findOne({
      select: { id: true, projectId: true, jobId: true, job: true },
      where: { id },
    });
    if (!row?.job || !row.jobId) return;
    const { job, jobId, projectId } = row;
    const outcome = await this.compute.run(reportTask, job, { isHeavy: true, limitMs: LIMIT_MS }).then(
      (report) => succeeded(job, report, this.clock.date()),
      (error: unknown): Outcome => ({ error: this.explain(error, id), job: null, jobId: null }),
    );
    // A newer submission has another job id, and is left to its own job.
    await this.reports.update({ id, jobId }, outcome);
    await this.liveEvents.publish({ topic: 'report', id, projectId: projectId ?? undefined });
  }

  private explain(error: unknown, id: string): string {
    if (error instanceof InputError || error instanceof TimeLimitError)
      return storableText(error.message, LONGEST_ERROR);
    // A calculation cut off by a shutdown stays on the queue.
    if (error instanceof CutShortError) throw error;
    this.logger.error('a report failed', { id, error });
    return 'Faultcast failed. Its log has the cause under the id of this report.';
  }
}
