import { Module } from '@nestjs/common';
import { EstimatesModule } from '../estimates/estimates.module.js';
import { ImportsModule } from '../imports/imports.module.js';
import { ProjectsModule } from '../projects/projects.module.js';
import { ReleasesModule } from '../releases/releases.module.js';
import { ReportsModule } from '../reports/reports.module.js';
import { DemoController } from './demo.controller.js';
import { DemoService } from './demo.service.js';

@Module({
  imports: [ProjectsModule, ReleasesModule, ImportsModule, EstimatesModule, ReportsModule],
  controllers: [DemoController],
  providers: [DemoService],
})
export class DemoModule {}
