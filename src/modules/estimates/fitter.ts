import { Injectable } from '@nestjs/common';
import type { Histogram } from 'prom-client';
import { DataSource, LessThan } from 'typeorm';
import { DAY_MS, HOUR_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { Compute, CutShortError } from '../../platform/compute/compute.js';
import { isUnavailable } from '../../platform/database/errors.js';
import { storableText } from '../../platform/database/storable-text.js';
import { LiveEvents } from '../../platform/live-events.js';
import { Logger } from '../../platform/logger.js';
import { Metrics } from '../../platform/metrics.js';
import { ReleaseEntity } from '../releases/release.entity.js';
import type { EstimateEntity } from './estimate.entity.js';
import estimateTask from './estimate.task.js';
import { EvidenceService } from './evidence.service.js';

const MAX_ERROR_LENGTH = 500;

/** Fits one release and stores the estimate, or why there is none. */
@Injectable()
export class Fitter {
  private readonly duration: Histogram;

  constructor(
    private readonly database: DataSource,
    private readonly evidence: EvidenceService,
    private readonly compute: Compute,
    private readonly liveEvents: LiveEvents,
    private readonly clock: Clock,
    private readonly logger: Logger,
    metrics: Metrics,
  ) {
    this.duration = metrics.seconds('fit_seconds', 'Time to fit one release.', ['outcome']);
  }

  /** The release was read before its defects, so the estimate is at least as new as its dataRevision. */
  async fit(release: ReleaseEntity): Promise<void> {
    const stopTimer = this.duration.startTimer();
    try {
      const { evidence, background, listening } = await this.evidence.forForecast(release);
      const estimate = await this.compute.run(estimateTask, { evidence, background });
      await this.store(release, { ...estimate, asOf: new Date(evidence.asOf) }, listening);
      stopTimer({ outcome: 'fitted' });
    } catch (error) {
      // An outage is not the release's fault: it stays stale, and the sweep asks again.
      if (isUnavailable(error) || error instanceof CutShortError) throw error;
      await this.storeFailure(release, error);
      stopTimer({ outcome: 'failed' });
    }
  }

  private async store(
    { id, projectId, dataRevision, archived }: ReleaseEntity,
    { asOf, summary, analysis }: Pick<EstimateEntity, 'asOf' | 'summary' | 'analysis'>,
    listening: boolean,
  ): Promise<void> {
    const now = this.clock.date();
    // Without a listener no quiet time accrues, so a later refit would only repeat this one.
    const nextRefitAt = listening && !archived ? new Date(now.getTime() + DAY_MS) : null;
    await this.database.transaction(async (manager) => {
      // The project before the release, in the order of every other writer, or deleting it could deadlock with this.
      await manager.query('SELECT FROM projects WHERE id = $1 FOR KEY SHARE', [projectId]);
      const fitted = { fittedRevision: dataRevision, fitError: null, lastFitAt: now, nextRefitAt };
      const { affected } = await manager.update(ReleaseEntity, { id, fittedRevision: LessThan(dataRevision) }, fitted);
      // Another worker has stored this fit or a newer one.
      if (!affected) return;
      await manager.query(
        `WITH estimate AS (
           INSERT INTO estimates (release_id, computed_at, as_of, summary, analysis) VALUES ($1, $2, $3, $4, $5) RETURNING id
         ) UPDATE releases SET estimate_id = (SELECT id FROM estimate) WHERE id = $1`,
        [id, now, asOf, JSON.stringify(summary), JSON.stringify(analysis)],
      );
      await this.liveEvents.publish({ topic: 'estimate', projectId, id }, manager);
    });
  }

  private async storeFailure({ id, projectId, dataRevision }: ReleaseEntity, error: unknown): Promise<void> {
    this.logger.error('a fit failed', { releaseId: id, error });
    const failure = {
      failedRevision: dataRevision,
      fitError: storableText(error instanceof Error ? error.message : String(error), MAX_ERROR_LENGTH),
      lastFitAt: this.clock.date(),
      nextRefitAt: new Date(this.clock.now() + HOUR_MS),
    };
    await this.database.manager.update(ReleaseEntity, { id, fittedRevision: LessThan(dataRevision) }, failure);
    await this.liveEvents.publish({ topic: 'estimate', projectId, id });
  }
}
