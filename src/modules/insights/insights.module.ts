import { Module } from '@nestjs/common';
import { EstimatesModule } from '../estimates/estimates.module.js';
import { ReleasesModule } from '../releases/releases.module.js';
import { InsightsController } from './insights.controller.js';
import { InsightsService } from './insights.service.js';

@Module({ imports: [ReleasesModule, EstimatesModule], controllers: [InsightsController], providers: [InsightsService] })
export class InsightsModule {}
