import { Module } from '@nestjs/common';
import { ProjectsModule } from '../projects/projects.module.js';
import { SourcesModule } from '../sources/sources.module.js';
import { ArrivalStore } from './arrival-store.js';
import { DeliveriesController } from './deliveries.controller.js';
import { DeliveryLog } from './delivery-log.js';
import { HooksController } from './hooks.controller.js';
import { IngestService } from './ingest.service.js';

@Module({
  imports: [ProjectsModule, SourcesModule],
  controllers: [HooksController, DeliveriesController],
  providers: [IngestService, ArrivalStore, DeliveryLog],
})
export class IngestModule {}
