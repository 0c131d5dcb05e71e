import { createPostgresBackend, createRedisBackend, setDefaultBackendFactory, type ConnectionOptions } from 'bullmq';

const MAX_RECONNECT_DELAY_MS = 1000;

/** Points BullMQ at Redis if there is one, else at PostgreSQL, and returns the connection for its queues and workers. */
export function selectBackend(databaseUrl: string, redisUrl: string | undefined): ConnectionOptions {
  if (redisUrl) {
    setDefaultBackendFactory(createRedisBackend);
    return { url: redisUrl, retryStrategy: (attempt) => Math.min(attempt * 100, MAX_RECONNECT_DELAY_MS) };
  }
  setDefaultBackendFactory(createPostgresBackend);
  return { connectionString: databaseUrl, schema: 'faultcast_queue', migrate: true, max: 2 };
}
