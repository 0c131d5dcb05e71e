import { Injectable } from '@nestjs/common';
import { DataSource, LessThan, type Repository } from 'typeorm';
import { isoOf } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { Compute } from '../../platform/compute/compute.js';
import { isoOrNull } from '../../platform/http/fields.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import { isStale } from '../releases/staleness.js';
import { EstimateEntity } from './estimate.entity.js';
import type { Estimate, EstimateQuery, PastEstimate, PastEstimatesQuery, TrailPoint } from './estimate.schemas.js';
import estimateTask from './estimate.task.js';
import { EvidenceService } from './evidence.service.js';
import trailTask from './trail.task.js';

@Injectable()
export class EstimatesService {
  private readonly estimates: Repository<EstimateEntity>;

  constructor(
    private readonly evidence: EvidenceService,
    private readonly compute: Compute,
    private readonly clock: Clock,
    database: DataSource,
  ) {
    this.estimates = database.getRepository(EstimateEntity);
  }

  async latest(release: ReleaseEntity): Promise<Estimate> {
    const estimate = release.estimateId === null ? null : await this.estimates.findOneBy({ id: release.estimateId });
    return {
      stale: isStale(release, this.clock.now()),
      computedAt: isoOrNull(estimate?.computedAt ?? null),
      asOf: isoOrNull(estimate?.asOf ?? null),
      error: release.fitError,
      analysis: estimate?.analysis ?? null,
    };
  }

  /** Computed now, and not stored. */
  async onDemand(release: ReleaseEntity, { asOf, horizon }: EstimateQuery): Promise<Estimate> {
    const { evidence, background } = await this.evidence.forForecast(release, asOf);
    const { analysis } = await this.compute.run(estimateTask, { evidence, background, horizon });
    return { stale: false, computedAt: isoOf(this.clock.now()), asOf: isoOf(evidence.asOf), error: null, analysis };
  }

  async past(releaseId: string, { before, limit }: PastEstimatesQuery): Promise<PastEstimate[]> {
    const rows = await this.estimates.find({
      select: { id: true, computedAt: true, asOf: true, summary: true },
      where: { releaseId, ...(before && { id: LessThan(before) }) },
      order: { id: 'DESC' },
      take: limit,
    });
    return rows.map(({ id, computedAt, asOf, summary: { weekly, escapes, ...summary } }) => ({
      id,
      computedAt: computedAt.toISOString(),
      asOf: asOf.toISOString(),
      ...summary,
    }));
  }

  async trail(release: ReleaseEntity, asOf?: string): Promise<TrailPoint[]> {
    return this.compute.run(trailTask, await this.evidence.forForecast(release, asOf));
  }
}
