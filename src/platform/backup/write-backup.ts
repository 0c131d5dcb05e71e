import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { DataSource, EntityManager } from 'typeorm';
import { InputError } from '../../core/input-error.js';
import { readDataKey, sealKey } from '../data-key.js';
import { appliedMigrations } from '../database/migrations.js';
import type { Settings } from '../settings.js';
import type { Header, Line } from './format.js';
import { listTables, quoted, type Table } from './tables.js';

const ROWS_PER_FETCH = 200;
/** A line ends soon after this, so that rows with large bodies do not make one too long to read back. */
const LINE_LENGTH = 1_000_000;

type Row = (string | null)[];

async function* batchesOf(manager: EntityManager, table: Table): AsyncGenerator<Row[]> {
  const values = table.columns.map(({ name }) => `${quoted(name)}::text`).join(', ');
  await manager.query(`DECLARE backup CURSOR FOR SELECT to_json(ARRAY[${values}]) AS row FROM ${quoted(table.name)}`);
  const fetch = (): Promise<{ row: Row }[]> => manager.query(`FETCH ${ROWS_PER_FETCH} FROM backup`);
  let [batch, length]: [Row[], number] = [[], 0];
  for (let fetched = await fetch(); fetched.length > 0; fetched = await fetch()) {
    for (const { row } of fetched) {
      batch.push(row);
      length += row.reduce((sum, value) => sum + (value?.length ?? 0), 0);
      if (length < LINE_LENGTH) continue;
      yield batch;
      [batch, length] = [[], 0];
    }
  }
  if (batch.length > 0) yield batch;
  await manager.query('CLOSE backup');
}

/** One consistent snapshot, which may be taken while the service runs. Gives the number of rows. */
export async function writeBackup(database: DataSource, settings: Settings, path: string): Promise<number> {
  if (existsSync(path)) throw new InputError(`${path} exists. Choose another name, or delete it first.`);
  const draft = `${path}.partial`;
  let totalRows = 0;

  async function* lines(manager: EntityManager): AsyncGenerator<string> {
    const line = (value: Header | Line): string => `${JSON.stringify(value)}\n`;
    const migrations = await appliedMigrations(manager);
    const dataKey = migrations.length > 0 ? await readDataKey(manager, settings) : undefined;
    if (!dataKey) throw new InputError('The database holds no Faultcast data.');
    yield line({ format: 'faultcast-backup', migrations, dataKey: sealKey(dataKey, settings.secretKey) });
    for (const table of await listTables(manager)) {
      for await (const rows of batchesOf(manager, table)) {
        totalRows += rows.length;
        yield line({ table: table.name, columns: table.columns.map(({ name }) => name), rows });
      }
    }
    yield line({ totalRows });
  }

  try {
    await database.transaction('REPEATABLE READ', async (manager) => {
      await manager.query(`SET LOCAL DateStyle = 'ISO'`);
      await pipeline(lines(manager), createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
    });
    await rename(draft, path);
    return totalRows;
  } finally {
    await rm(draft, { force: true });
  }
}
