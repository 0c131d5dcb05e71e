import { Module } from '@nestjs/common';
import { EventsController } from './events.controller.js';
import { HealthController } from './health.controller.js';
import { OpenApiController } from './openapi.controller.js';

@Module({ controllers: [HealthController, EventsController, OpenApiController] })
export class OperationsModule {}
