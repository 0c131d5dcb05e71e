import { Module, type DynamicModule } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Clock } from './clock.js';
import { Compute } from './compute/compute.js';
import { ApiDescription } from './http/openapi.js';
import { PublicUrl } from './http/public-url.js';
import { LiveEvents } from './live-events.js';
import { Logger } from './logger.js';
import { Metrics } from './metrics.js';
import { Jobs } from './queue/jobs.js';
import { Role } from './role.js';
import { Schedules } from './schedules.js';
import { SecretBox } from './secret-box.js';
import { Settings } from './settings.js';
import { Storage } from './storage.js';

/** What exists before Nest starts. */
export interface Foundation {
  settings: Settings;
  role: Role;
  clock: Clock;
  logger: Logger;
  storage: Storage;
  secretBox: SecretBox;
}

@Module({})
export class PlatformModule {
  static on({ settings, role, clock, logger, storage, secretBox }: Foundation): DynamicModule {
    const providers = [
      { provide: Settings, useValue: settings },
      { provide: Role, useValue: role },
      { provide: Clock, useValue: clock },
      { provide: Logger, useValue: logger },
      { provide: Storage, useValue: storage },
      { provide: DataSource, useValue: storage.database },
      { provide: SecretBox, useValue: secretBox },
      Metrics,
      Schedules,
      Jobs,
      Compute,
      LiveEvents,
      PublicUrl,
      ApiDescription,
    ];
    return { module: PlatformModule, global: true, providers, exports: providers };
  }
}
