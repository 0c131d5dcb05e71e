import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DataSource, EntityManager } from 'typeorm';
import { SecretBox } from './secret-box.js';
import type { Settings } from './settings.js';

// Secrets are sealed with one random data key. The database holds that key, itself sealed with a master key that lives
// elsewhere, so that an install can move or gain a master key without touching each secret.

export interface StoredKey {
  value: string;
  sealed: boolean;
}

const randomKey = (): string => randomBytes(32).toString('base64url');
const keyFile = (settings: Settings): string => join(settings.dataDir, 'secret.key');

function keyInFile(settings: Settings): string | undefined {
  return existsSync(keyFile(settings)) ? readFileSync(keyFile(settings), 'utf8').trim() : undefined;
}

/** Processes that share an external database share no folder, so only FAULTCAST_SECRET_KEY can serve them. */
function masterKey(settings: Settings): string | undefined {
  if (settings.secretKey || settings.databaseUrl) return settings.secretKey;
  if (!keyInFile(settings)) writeFileSync(keyFile(settings), randomKey(), { mode: 0o600, flush: true });
  return keyInFile(settings);
}

export function sealKey(dataKey: string, master: string | undefined): StoredKey {
  return master ? { value: new SecretBox(master).seal(dataKey), sealed: true } : { value: dataKey, sealed: false };
}

export function unsealKey({ value, sealed }: StoredKey, settings: Settings): string {
  if (!sealed) return value;
  for (const master of [settings.secretKey, keyInFile(settings)]) {
    try {
      if (master) return new SecretBox(master).open(value);
    } catch {
      continue;
    }
  }
  throw new Error(
    'The stored secrets were encrypted with another key. Set FAULTCAST_SECRET_KEY to it, or to the text of secret.key.',
  );
}

export async function storeDataKey(manager: EntityManager, dataKey: string, settings: Settings): Promise<void> {
  const { value, sealed } = sealKey(dataKey, masterKey(settings));
  await manager.query('DELETE FROM data_key');
  await manager.query('INSERT INTO data_key (value, sealed) VALUES ($1, $2)', [value, sealed]);
}

export async function readDataKey(manager: EntityManager, settings: Settings): Promise<string | undefined> {
  const stored = (await manager.query<StoredKey[]>('SELECT value, sealed FROM data_key')).at(0);
  return stored && unsealKey(stored, settings);
}

/** Makes the key at the first start, and seals it anew with the present master key at each. */
export function loadDataKey(database: DataSource, settings: Settings): Promise<string> {
  return database.transaction(async (manager) => {
    await manager.query(`SELECT pg_advisory_xact_lock(hashtext('faultcast data key'))`);
    const stored = await readDataKey(manager, settings);
    const dataKey = stored ?? randomKey();
    if (!stored || masterKey(settings)) await storeDataKey(manager, dataKey, settings);
    return dataKey;
  });
}
