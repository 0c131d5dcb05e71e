import type { AddressInfo } from 'node:net';
import { NotFoundException, type INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { Clock } from '../platform/clock.js';
import { loadDataKey } from '../platform/data-key.js';
import { migrate } from '../platform/database/migrations.js';
import { createHttpApp } from '../platform/http/http-app.js';
import { Logger } from '../platform/logger.js';
import { migrateQueue } from '../platform/queue/backend.js';
import type { Role } from '../platform/role.js';
import { SecretBox } from '../platform/secret-box.js';
import { Settings } from '../platform/settings.js';
import { Storage } from '../platform/storage.js';
import { AppModule } from './app.module.js';
import { TokensService } from './auth/tokens.service.js';

export interface Service {
  app: INestApplicationContext;
  /** Where it listens, if it does. */
  url?: string;
  /** Only at the start that created it. */
  adminToken?: string;
  stop(): Promise<void>;
}

async function listen(app: NestFastifyApplication, host: string, port: number): Promise<string> {
  await app.listen(port, host).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE'
      ? new Error(`Port ${port} is in use. Choose another with PORT, or a worker's --monitor-port.`)
      : error;
  });
  return `http://${host.includes(':') ? `[${host}]` : host}:${(app.getHttpServer().address() as AddressInfo).port}`;
}

export interface ServiceOptions {
  clock?: Clock;
  /** Whether an empty data directory becomes a new install. */
  create?: boolean;
  /** Where a worker answers health checks and serves its metrics. */
  monitorPort?: number;
}

const MONITOR_ROUTES = ['/healthz', '/readyz', '/metrics'];

function serveOnlyMonitoring(app: NestFastifyApplication): void {
  app
    .getHttpAdapter()
    .getInstance()
    .addHook('onRequest', ({ routeOptions }, _reply, done) => {
      done(
        MONITOR_ROUTES.includes(routeOptions.url ?? '')
          ? undefined
          : new NotFoundException('This is a worker. It serves only health checks and metrics.'),
      );
    });
}

export async function startService(
  role: Role,
  { clock = new Clock(), create = true, monitorPort }: ServiceOptions = {},
): Promise<Service> {
  const settings = new Settings(process.env);
  const logger = new Logger(settings.logLevel);
  const storage = await Storage.open(settings, logger, { join: !role.servesApi, create });
  let app: INestApplicationContext | undefined;
  const stop = (): Promise<void> => Promise.resolve(app?.close()).finally(() => storage.close());

  try {
    await migrate(storage.database);
    if (!settings.redisUrl) await migrateQueue(storage.url);
    const secretBox = new SecretBox(await loadDataKey(storage.database, settings));
    if (settings.databaseUrl && !settings.secretKey) {
      logger.warn(
        'FAULTCAST_SECRET_KEY is not set, so a copy of the database is enough to read the stored credentials',
      );
    }
    const root = AppModule.on({ settings, role, clock, logger, storage, secretBox });
    const port = role.servesApi ? settings.port : monitorPort;
    if (port === undefined) {
      app = await NestFactory.createApplicationContext(root, { logger: false, abortOnError: false });
      return { app, stop };
    }
    const httpApp = (app = await createHttpApp(root, settings, logger));
    if (!role.servesApi) serveOnlyMonitoring(httpApp);
    const url = await listen(httpApp, settings.host, port);
    return { app, url, adminToken: role.servesApi ? await app.get(TokensService).issueFirst() : undefined, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
