import {
  createPostgresBackend,
  createRedisBackend,
  runMigrations,
  setDefaultBackendFactory,
  type ConnectionOptions,
} from 'bullmq';
import pg from 'pg';

const SCHEMA = 'faultcast_queue';
const MAX_RECONNECT_DELAY_MS = 1000;

/** Done here, once, because each queue and worker would otherwise take its turn at it. */
export async function migrateQueue(databaseUrl: string): Promise<void> {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  await runMigrations(client, SCHEMA).finally(() => client.end());
}

/** Points BullMQ at Redis if there is one, else at PostgreSQL, and returns the connection for its queues and workers. */
export function selectBackend(databaseUrl: string, redisUrl: string | undefined): ConnectionOptions {
  if (redisUrl) {
    setDefaultBackendFactory(createRedisBackend);
    return { url: redisUrl, retryStrategy: (attempt) => Math.min(attempt * 100, MAX_RECONNECT_DELAY_MS) };
  }
  setDefaultBackendFactory(createPostgresBackend);
  return { connectionString: databaseUrl, schema: SCHEMA, max: 2 };
}
