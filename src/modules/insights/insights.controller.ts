import { Controller, Query } from '@nestjs/common';
import type { Backtest } from '../../core/backtest/backtest.js';
import { ClientGone } from '../../platform/http/client-gone.js';
import { Route } from '../../platform/http/route.js';
import { estimateQuerySchema, type EstimateQuery } from '../estimates/estimate.schemas.js';
import { CurrentRelease, RELEASE_PATH } from '../releases/current-release.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import {
  activityQuerySchema,
  activitySchema,
  backtestSchema,
  type Activity,
  type ActivityQuery,
} from './insight.schemas.js';
import { InsightsService } from './insights.service.js';

@Controller(RELEASE_PATH)
export class InsightsController {
  constructor(private readonly insights: InsightsService) {}

  @Route('GET', 'activity', {
    summary: 'Defects found, fixed and open by week, and how long fixes take',
    needs: 'read',
    returns: activitySchema,
  })
  activity(
    @CurrentRelease() release: ReleaseEntity,
    @Query({ schema: activityQuerySchema }) query: ActivityQuery,
  ): Promise<Activity> {
    return this.insights.activity(release, query);
  }

  @Route('GET', 'backtest', {
    summary: 'Replay the history and score the forecast, each model and the naive rate. Progress goes to /events',
    needs: 'read',
    returns: backtestSchema,
  })
  backtest(
    @CurrentRelease() release: ReleaseEntity,
    @Query({ schema: estimateQuerySchema }) query: EstimateQuery,
    @ClientGone() gone: AbortSignal,
  ): Promise<Backtest> {
    return this.insights.backtest(release, query, gone);
  }
}
