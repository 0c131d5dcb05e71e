import type { DataSource } from 'typeorm';
import { connectDatabase } from './database/database.js';
import { startEmbeddedPostgres, type StorageUse } from './embedded-postgres/embedded-postgres.js';
import type { Logger } from './logger.js';
import type { Settings } from './settings.js';

/** The database of an install, embedded or external. */
export class Storage {
  private constructor(
    readonly url: string,
    readonly database: DataSource,
    private readonly stopServer: () => Promise<void>,
  ) {}

  static async open(settings: Settings, logger: Logger, use: StorageUse): Promise<Storage> {
    const server = settings.databaseUrl
      ? { url: settings.databaseUrl, stop: () => Promise.resolve() }
      : await startEmbeddedPostgres(settings.dataDir, use);
    try {
      return new Storage(server.url, await connectDatabase(server.url, logger), () => server.stop());
    } catch (error) {
      await server.stop();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.database.destroy().finally(this.stopServer);
  }
}
