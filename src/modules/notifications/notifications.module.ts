import { Module } from '@nestjs/common';
import { ProjectsModule } from '../projects/projects.module.js';
import { ReadinessModule } from '../readiness/readiness.module.js';
import { ChannelsController } from './channels.controller.js';
import { ChannelsService } from './channels.service.js';
import { Outbox } from './outbox.js';
import { Watcher } from './watcher.js';

@Module({
  imports: [ProjectsModule, ReadinessModule],
  controllers: [ChannelsController],
  providers: [ChannelsService, Watcher, Outbox],
})
export class NotificationsModule {}
