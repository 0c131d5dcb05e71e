import { Controller, Query } from '@nestjs/common';
import { Route } from '../../platform/http/route.js';
import { CurrentRelease, RELEASE_PATH } from '../releases/current-release.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import { activityQuerySchema, activitySchema, type Activity, type ActivityQuery } from './insight.schemas.js';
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
}
