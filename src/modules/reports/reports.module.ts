import { Module } from '@nestjs/common';
import { EstimatesModule } from '../estimates/estimates.module.js';
import { ReleasesModule } from '../releases/releases.module.js';
import { Calculator } from './calculator.js';
import { ReportJobs } from './report-jobs.js';
import { ReportsController } from './reports.controller.js';
import { ReportsService } from './reports.service.js';

@Module({
  imports: [ReleasesModule, EstimatesModule],
  controllers: [ReportsController],
  providers: [ReportsService, Calculator, ReportJobs],
  exports: [ReportsService],
})
export class ReportsModule {}
