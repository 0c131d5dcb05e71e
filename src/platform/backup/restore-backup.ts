import { MigrationExecutor, type DataSource, type EntityManager } from 'typeorm';
import { InputError } from '../../core/input-error.js';
import { storeDataKey, unsealKey } from '../data-key.js';
import { appliedMigrations, refuseNewerFormat, takeMigrationTurn } from '../database/migrations.js';
import { LISTENER_NAME } from '../live-event.js';
import type { Settings } from '../settings.js';
import { readBackup, type Batch } from './read-backup.js';
import { listTables, quoted, type Table } from './tables.js';

/** A first start fills these, so rows in them do not make an install used. */
const REPLACEABLE = ['tokens', 'sessions'];

async function requireUnused(manager: EntityManager): Promise<void> {
  const running = 'SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = $1';
  if ((await manager.query<unknown[]>(running, [LISTENER_NAME])).length > 0) {
    throw new InputError('Faultcast is running on this database. Stop it first.');
  }
  for (const { name } of await listTables(manager)) {
    if (REPLACEABLE.includes(name)) await manager.query(`DELETE FROM ${quoted(name)}`);
    else if ((await manager.query<unknown[]>(`SELECT FROM ${quoted(name)} LIMIT 1`)).length > 0) {
      throw new InputError(
        `The database already holds ${name}. Restore into an empty database or a new data directory.`,
      );
    }
  }
}

/** Gives the empty database the very tables that the backup was taken from, be they older or newer than its own. */
async function migrateTo(executor: MigrationExecutor, wanted: string[]): Promise<void> {
  while ((await executor.getExecutedMigrations()).some(({ name }) => !wanted.includes(name)))
    await executor.undoLastMigration();
  for (const migration of await executor.getPendingMigrations()) {
    if (wanted.includes(migration.name)) await executor.executeMigration(migration);
  }
}

async function insert(manager: EntityManager, tables: Table[], { table, columns, rows }: Batch): Promise<void> {
  const values = columns.map((column, index) => {
    const type = tables.find(({ name }) => name === table)?.columns.find(({ name }) => name === column)?.type;
    if (!type)
      throw new InputError(`The backup has ${table}.${column}, which Faultcast does not. Nothing was restored.`);
    return `(row ->> ${index})::${type}`;
  });
  await manager.query(
    `INSERT INTO ${quoted(table)} (${columns.map(quoted).join(', ')}) SELECT ${values.join(', ')} FROM jsonb_array_elements($1) AS row`,
    [JSON.stringify(rows)],
  );
}

async function resumeCounters(manager: EntityManager, { name: table, columns }: Table): Promise<void> {
  for (const { name } of columns.filter(({ counts }) => counts)) {
    await manager.query(`SELECT setval(pg_get_serial_sequence($1, $2), max(${quoted(name)})) FROM ${quoted(table)}`, [
      quoted(table),
      name,
    ]);
  }
}

/** All or nothing, into an unused database. Gives the number of rows. */
export async function restoreBackup(database: DataSource, settings: Settings, path: string): Promise<number> {
  const { header, batches } = await readBackup(path);
  refuseNewerFormat(database, header.migrations, 'This backup');
  const dataKey = unsealKey(header.dataKey, settings);
  return database.transaction(async (manager) => {
    await takeMigrationTurn(manager);
    refuseNewerFormat(database, await appliedMigrations(manager), 'This database');
    await requireUnused(manager);
    const executor = new MigrationExecutor(database, manager.queryRunner);
    await migrateTo(executor, header.migrations);

    const tables = await listTables(manager);
    let rows = 0;
    for await (const batch of batches) {
      await insert(manager, tables, batch);
      rows += batch.rows.length;
    }
    for (const table of tables) await resumeCounters(manager, table);
    await storeDataKey(manager, dataKey, settings);
    await executor.executePendingMigrations();
    await manager.query(`ANALYZE ${tables.map(({ name }) => quoted(name)).join(', ')}`);
    return rows;
  });
}
