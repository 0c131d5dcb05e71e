import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { ConflictException, Injectable, NotFoundException, UnprocessableEntityException } from '@nestjs/common';
import { DataSource, IsNull, type Repository } from 'typeorm';
import type { Report } from '../../core/reports/report.js';
import { SECOND_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { Compute, TimeLimitError } from '../../platform/compute/compute.js';
import { isoOrNull, isUuid } from '../../platform/http/fields.js';
import { LiveEvents } from '../../platform/live-events.js';
import type { Caller } from '../auth/caller.js';
import type { Calculation } from './calculation.js';
import { Calculator } from './calculator.js';
import kindsTask from './kinds.task.js';
import pageTask from './page.task.js';
import { type Outcome, ReportJobs, succeeded } from './report-jobs.js';
import { ReportEntity } from './report.entity.js';
import type { ReportKindInfo, ReportList, ReportListQuery, ReportSummary, StoredReport } from './report.schemas.js';

/** A report that takes longer than this is heavy, and goes to the queue. */
const LIGHT_MS = 2 * SECOND_MS;
const PREVIEW_LIMIT_MS = 10 * SECOND_MS;
const POLL_MS = 100;

const SUMMARY = {
  id: true,
  kind: true,
  title: true,
  jobId: true,
  error: true,
  computedAt: true,
  createdAt: true,
  createdBy: true,
};

@Injectable()
export class ReportsService {
  private readonly reports: Repository<ReportEntity>;
  private knownKinds?: ReportKindInfo[];

  constructor(
    private readonly calculator: Calculator,
    private readonly jobs: ReportJobs,
    private readonly compute: Compute,
    private readonly liveEvents: LiveEvents,
    private readonly clock: Clock,
    database: DataSource,
  ) {
    this.reports = database.getRepository(ReportEntity);
  }

  async kinds(): Promise<ReportKindInfo[]> {
    return (this.knownKinds ??= await this.compute.run(kindsTask, undefined));
  }

  async preview(caller: Caller, bytes: Buffer): Promise<Report> {
    const calculation = await this.calculator.prepare(bytes, caller.project?.id ?? null);
    const report = await this.within(PREVIEW_LIMIT_MS, calculation);
    if (report) return report;
    throw new UnprocessableEntityException(
      `This takes more than ${PREVIEW_LIMIT_MS / SECOND_MS} s, too long for a preview. Save it instead.`,
    );
  }

  async list(caller: Caller, { limit, offset }: ReportListQuery): Promise<ReportList> {
    const [rows, total] = await this.reports.findAndCount({
      select: SUMMARY,
      where: visibleTo(caller),
      order: { createdAt: 'DESC', id: 'DESC' },
      take: limit,
      skip: offset,
    });
    return { total, items: rows.map(summaryOf) };
  }

  async get(caller: Caller, id: string): Promise<StoredReport> {
    const row = await this.find(caller, id);
    const { results = null, warnings = [], presentation = null } = row.report ?? {};
    return { ...summaryOf(row), results, warnings, presentation, source: row.source };
  }

  async page(caller: Caller, id: string): Promise<string> {
    const { report, error } = await this.find(caller, id);
    if (!report) throw new ConflictException(error ?? 'The report is still being computed.');
    return this.compute.run(pageTask, report);
  }

  async create(caller: Caller, bytes: Buffer, waitSeconds: number): Promise<StoredReport> {
    const [id, projectId] = [randomUUID(), caller.project?.id ?? null];
    const calculation = await this.calculator.prepare(bytes, projectId);
    const { source, kind, title } = calculation;
    const outcome = await this.begin(calculation, waitSeconds);
    const origin = { id, projectId, source, kind, title, createdBy: caller.name, createdAt: this.clock.date() };
    await this.reports.insert({ ...origin, ...outcome });
    const stored = await this.finish(caller, origin, outcome.jobId, waitSeconds);
    // The sender is still there to be told, so nothing is kept of a document that cannot be computed.
    if (stored.status === 'failed') await this.remove(caller, id);
    return unlessFailed(stored);
  }

  /** Without `bytes` it runs the stored document again, with the latest estimates of its releases. */
  async recompute(caller: Caller, id: string, bytes: Buffer | undefined, waitSeconds: number): Promise<StoredReport> {
    const row = await this.find(caller, id);
    if (!bytes && row.jobId) return unlessFailed(await this.finish(caller, row, row.jobId, waitSeconds));
    const calculation = await this.calculator.prepare(bytes ?? Buffer.from(row.source), row.projectId);
    const outcome = await this.begin(calculation, waitSeconds);
    // A re-run must not undo an edit that was saved meanwhile.
    await this.reports.update(bytes ? { id } : { id, source: row.source, jobId: IsNull() }, outcome);
    return unlessFailed(await this.finish(caller, row, outcome.jobId, waitSeconds));
  }

  async remove(caller: Caller, id: string): Promise<void> {
    const row = await this.find(caller, id);
    await this.reports.delete({ id });
    this.announce(row);
  }

  /** The columns for a light report, which is computed now, or for a heavy one, which is to be queued. */
  private async begin(calculation: Calculation, waitSeconds: number): Promise<Outcome> {
    const report = waitSeconds > 0 && (await this.within(LIGHT_MS, calculation));
    return report
      ? succeeded(calculation, report, this.clock.date())
      : { job: calculation, jobId: randomUUID(), error: null };
  }

  private async finish(
    caller: Caller,
    row: Identity,
    jobId: string | null | undefined,
    waitSeconds: number,
  ): Promise<StoredReport> {
    this.announce(row);
    if (jobId) {
      this.jobs.request(row.id);
      const deadline = performance.now() + waitSeconds * SECOND_MS;
      while (performance.now() < deadline && (await this.reports.existsBy({ jobId }))) await sleep(POLL_MS);
    }
    return this.get(caller, row.id);
  }

  private within(limitMs: number, calculation: Calculation): Promise<Report | undefined> {
    return this.calculator.run(calculation, limitMs).catch((error: unknown) => {
      if (error instanceof TimeLimitError) return undefined;
      throw error;
    });
  }

  private async find(caller: Caller, id: string): Promise<ReportEntity> {
    const row = isUuid(id) && (await this.reports.findOneBy({ id, ...visibleTo(caller) }));
    if (!row) throw new NotFoundException(`There is no report "${id}".`);
    return row;
  }

  private announce({ id, projectId }: Identity): void {
    this.liveEvents.announce({ topic: 'report', id, projectId: projectId ?? undefined });
  }
}

type Identity = Pick<ReportEntity, 'id' | 'projectId'>;

function visibleTo({ project }: Caller): { projectId?: string } {
  return project ? { projectId: project.id } : {};
}

function summaryOf({ id, kind, title, jobId, error, computedAt, createdAt, createdBy }: ReportEntity): ReportSummary {
  const ended = error === null ? 'done' : 'failed';
  const times = { computedAt: isoOrNull(computedAt), createdAt: createdAt.toISOString() };
  return { id, kind, title, status: jobId ? 'pending' : ended, error, ...times, createdBy };
}

function unlessFailed(report: StoredReport): StoredReport {
  if (report.error !== null) throw new UnprocessableEntityException(report.error);
  return report;
}
