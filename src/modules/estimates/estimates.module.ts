import { Module } from '@nestjs/common';
import { ContextModule } from '../context/context.module.js';
import { ProjectsModule } from '../projects/projects.module.js';
import { ReleasesModule } from '../releases/releases.module.js';
import { SourcesModule } from '../sources/sources.module.js';
import { EstimateMetrics } from './estimate-metrics.js';
import { EstimateRetention } from './estimate-retention.js';
import { EstimatesController } from './estimates.controller.js';
import { EstimatesService } from './estimates.service.js';
import { EvidenceService } from './evidence.service.js';
import { Fitter } from './fitter.js';
import { Refits } from './refits.js';

@Module({
  imports: [ProjectsModule, ReleasesModule, SourcesModule, ContextModule],
  controllers: [EstimatesController],
  providers: [EstimatesService, EvidenceService, Fitter, Refits, EstimateRetention, EstimateMetrics],
  exports: [EstimatesService, EvidenceService, Fitter],
})
export class EstimatesModule {}
