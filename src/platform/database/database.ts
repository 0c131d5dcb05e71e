import { DataSource, getMetadataArgsStorage } from 'typeorm';
import type { Logger } from '../logger.js';
import { loadMigrations } from './migrations.js';
import { SnakeCaseNaming } from './snake-case.js';

const CONNECT_TIMEOUT_MS = 5000;

/** Connects, with every entity that has been imported by now. */
export async function connectDatabase(url: string, logger: Logger): Promise<DataSource> {
  const database: DataSource = new DataSource({
    type: 'postgres',
    url,
    applicationName: 'faultcast',
    entities: getMetadataArgsStorage().tables.map(({ target }) => target),
    migrations: await loadMigrations(),
    namingStrategy: new SnakeCaseNaming(),
    installExtensions: false,
    uuidExtension: 'pgcrypto',
    parseInt8: true,
    poolSize: 12,
    connectTimeoutMS: CONNECT_TIMEOUT_MS,
    extra: { keepAlive: true, pipeline: true },
    poolErrorHandler: (error: unknown) => {
      // At a shutdown the embedded server may stop before the last connection has closed.
      if (database.isInitialized) logger.warn('a database connection was lost', { error });
    },
  });
  try {
    return await database.initialize();
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException;
    throw new Error(`Cannot connect to PostgreSQL: ${message || code}`, { cause });
  }
}
