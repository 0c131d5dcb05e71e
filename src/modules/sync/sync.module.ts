import { Module } from '@nestjs/common';
import { ProjectsModule } from '../projects/projects.module.js';
import { SourcesModule } from '../sources/sources.module.js';
import { SyncJob } from './sync-job.js';
import { SyncStore } from './sync-store.js';
import { SyncController } from './sync.controller.js';
import { SyncService } from './sync.service.js';

@Module({
  imports: [ProjectsModule, SourcesModule],
  controllers: [SyncController],
  providers: [SyncService, SyncJob, SyncStore],
})
export class SyncModule {}
