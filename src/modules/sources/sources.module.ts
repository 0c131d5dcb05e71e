import { Module } from '@nestjs/common';
import { ProjectsModule } from '../projects/projects.module.js';
import { SourceMonitor } from './source-monitor.js';
import { SourcesController } from './sources.controller.js';
import { SourcesService } from './sources.service.js';
import { TrackersController } from './trackers.controller.js';

@Module({
  imports: [ProjectsModule],
  controllers: [SourcesController, TrackersController],
  providers: [SourcesService, SourceMonitor],
  exports: [SourcesService, SourceMonitor],
})
export class SourcesModule {}
