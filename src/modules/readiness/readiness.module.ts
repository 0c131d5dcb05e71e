import { Module } from '@nestjs/common';
import { EstimatesModule } from '../estimates/estimates.module.js';
import { ProjectsModule } from '../projects/projects.module.js';
import { ReleasesModule } from '../releases/releases.module.js';
import { SourcesModule } from '../sources/sources.module.js';
import { Assessor } from './assessor.js';
import { BadgesController } from './badges.controller.js';
import { BadgesService } from './badges.service.js';
import { ComparisonService } from './comparison.service.js';
import { DecisionsController } from './decisions.controller.js';
import { DecisionsService } from './decisions.service.js';
import { EffortService } from './effort.service.js';
import { OverviewController } from './overview.controller.js';
import { OverviewService } from './overview.service.js';
import { ReadinessController } from './readiness.controller.js';
import { ReadinessService } from './readiness.service.js';

@Module({
  imports: [ProjectsModule, ReleasesModule, SourcesModule, EstimatesModule],
  controllers: [ReadinessController, DecisionsController, BadgesController, OverviewController],
  providers: [
    Assessor,
    ReadinessService,
    EffortService,
    ComparisonService,
    DecisionsService,
    BadgesService,
    OverviewService,
  ],
  exports: [OverviewService],
})
export class ReadinessModule {}
