import type { StorageUse } from '../embedded-postgres/embedded-postgres.js';
import { Logger } from '../logger.js';
import { Settings } from '../settings.js';
import { Storage } from '../storage.js';
import { restoreBackup } from './restore-backup.js';
import { writeBackup } from './write-backup.js';

async function onInstall(use: StorageUse, work: typeof writeBackup, path: string): Promise<number> {
  const settings = new Settings(process.env);
  const storage = await Storage.open(settings, new Logger(settings.logLevel), use);
  return work(storage.database, settings, path).finally(() => storage.close());
}

/** Each works on the install that the environment's settings name, and gives the number of rows. */
export const backUpInstall = (path: string): Promise<number> =>
  onInstall({ join: true, create: false }, writeBackup, path);
export const restoreInstall = (path: string): Promise<number> =>
  onInstall({ join: false, create: true }, restoreBackup, path);
