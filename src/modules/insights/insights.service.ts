import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Backtest } from '../../core/backtest/backtest.js';
import { Compute } from '../../platform/compute/compute.js';
import { LiveEvents } from '../../platform/live-events.js';
import { valuesOf } from '../defects/facets.js';
import type { EstimateQuery } from '../estimates/estimate.schemas.js';
import { EvidenceService } from '../estimates/evidence.service.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import activityTask from './activity.task.js';
import backtestTask from './backtest.task.js';
import type { Activity, ActivityQuery } from './insight.schemas.js';

@Injectable()
export class InsightsService {
  constructor(
    private readonly database: DataSource,
    private readonly evidence: EvidenceService,
    private readonly compute: Compute,
    private readonly liveEvents: LiveEvents,
  ) {}

  async activity(release: ReleaseEntity, { asOf, component }: ActivityQuery): Promise<Activity> {
    const { project, scope } = release;
    const evidence = await this.evidence.of(
      { project, scope, ...(component && { narrowedTo: { components: [component] } }) },
      asOf,
    );
    const [activity, components] = await Promise.all([
      this.compute.run(activityTask, { evidence, timeZone: project.timeZone }),
      this.components(release, evidence.asOf),
    ]);
    return { ...activity, components };
  }

  async backtest(release: ReleaseEntity, { asOf, horizon }: EstimateQuery, signal: AbortSignal): Promise<Backtest> {
    const onProgress = (progress: number): void =>
      this.liveEvents.announce({ topic: 'backtest', projectId: release.projectId, id: release.id, progress });
    return this.compute.run(
      backtestTask,
      { ...(await this.evidence.forForecast(release, asOf)), horizon },
      { isHeavy: true, onProgress, signal },
    );
  }

  private async components(release: ReleaseEntity, asOf: number): Promise<Activity['components']> {
    const filter = this.evidence.filterOf(release, asOf);
    const values = await valuesOf(this.database.manager, filter, 'components', new Date(asOf));
    return values.map(({ name, defects, open }) => ({ name, found: defects, open }));
  }
}
