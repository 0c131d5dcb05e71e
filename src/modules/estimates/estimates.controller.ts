import { Controller, Query } from '@nestjs/common';
import { listOf, type List } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import { CurrentRelease, RELEASE_PATH } from '../releases/current-release.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import {
  asOfQuerySchema,
  estimateQuerySchema,
  estimateSchema,
  pastEstimateSchema,
  pastEstimatesQuerySchema,
  trailPointSchema,
} from './estimate.schemas.js';
import type {
  AsOfQuery,
  Estimate,
  EstimateQuery,
  PastEstimate,
  PastEstimatesQuery,
  TrailPoint,
} from './estimate.schemas.js';
import { EstimatesService } from './estimates.service.js';

@Controller(RELEASE_PATH)
export class EstimatesController {
  constructor(private readonly estimates: EstimatesService) {}

  @Route('GET', 'estimate', {
    summary: 'Read the latest estimate, or compute one for another date or horizon',
    needs: 'read',
    returns: estimateSchema,
  })
  read(
    @CurrentRelease() release: ReleaseEntity,
    @Query({ schema: estimateQuerySchema }) query: EstimateQuery,
  ): Promise<Estimate> {
    const isLatest = query.asOf === undefined && query.horizon === undefined;
    return isLatest ? this.estimates.latest(release) : this.estimates.onDemand(release, query);
  }

  @Route('GET', 'estimates', {
    summary: 'List the stored estimates, newest first',
    needs: 'read',
    returns: listOf(pastEstimateSchema),
  })
  async list(
    @CurrentRelease() release: ReleaseEntity,
    @Query({ schema: pastEstimatesQuerySchema }) query: PastEstimatesQuery,
  ): Promise<List<PastEstimate>> {
    return { items: await this.estimates.past(release.id, query) };
  }

  @Route('GET', 'trail', {
    summary: 'Replay the forecast at even steps through the history',
    needs: 'read',
    returns: listOf(trailPointSchema),
  })
  async trail(
    @CurrentRelease() release: ReleaseEntity,
    @Query({ schema: asOfQuerySchema }) { asOf }: AsOfQuery,
  ): Promise<List<TrailPoint>> {
    return { items: await this.estimates.trail(release, asOf) };
  }
}
