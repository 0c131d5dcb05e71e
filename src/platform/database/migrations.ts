import { readdir } from 'node:fs/promises';
import { MigrationExecutor, type DataSource, type EntityManager, type MigrationInterface } from 'typeorm';

type Migration = new () => MigrationInterface;

const FOLDER = new URL('../../../migrations/', import.meta.url);

export async function loadMigrations(): Promise<Migration[]> {
  const files = (await readdir(FOLDER)).filter((name) => name.endsWith('.js')).sort();
  const modules = await Promise.all(
    files.map((name) => import(new URL(name, FOLDER).href) as Promise<Record<string, Migration>>),
  );
  return modules.flatMap((module) => Object.values(module));
}

export async function appliedMigrations(manager: EntityManager): Promise<string[]> {
  const [{ present }] = await manager.query<{ present: boolean }[]>(
    `SELECT to_regclass('migrations') IS NOT NULL AS present`,
  );
  if (!present) return [];
  return (await manager.query<{ name: string }[]>('SELECT name FROM migrations ORDER BY id')).map(({ name }) => name);
}

export function refuseNewerFormat(database: DataSource, applied: string[], what: string): void {
  const known = new Set(database.migrations.map((migration) => migration.constructor.name));
  const unknown = applied.find((name) => !known.has(name));
  if (unknown)
    throw new Error(
      `${what} was written by a newer Faultcast (it has ${unknown}). Nothing was changed. Upgrade Faultcast.`,
    );
}

/** Waits until no other process is changing the tables, and keeps them out until the transaction ends. */
export async function takeMigrationTurn(manager: EntityManager): Promise<void> {
  await manager.query(`SELECT pg_advisory_xact_lock(hashtext('faultcast migrations'))`);
}

/** Safe when several processes start together: they take turns, and the later ones find nothing to do. */
export async function migrate(database: DataSource): Promise<void> {
  await database.transaction(async (manager) => {
    await takeMigrationTurn(manager);
    refuseNewerFormat(database, await appliedMigrations(manager), 'This database');
    await new MigrationExecutor(database, manager.queryRunner).executePendingMigrations();
  });
}
