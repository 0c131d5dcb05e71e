import { readdir } from 'node:fs/promises';
import type { DataSource, MigrationInterface } from 'typeorm';

type Migration = new () => MigrationInterface;

const FOLDER = new URL('../../../migrations/', import.meta.url);

export async function loadMigrations(): Promise<Migration[]> {
  const files = (await readdir(FOLDER)).filter((name) => name.endsWith('.js')).sort();
  const modules = await Promise.all(
    files.map((name) => import(new URL(name, FOLDER).href) as Promise<Record<string, Migration>>),
  );
  return modules.flatMap((module) => Object.values(module));
}

export async function appliedMigrations(database: DataSource): Promise<string[]> {
  const [{ present }] = await database.query<{ present: boolean }[]>(
    `SELECT to_regclass('migrations') IS NOT NULL AS present`,
  );
  if (!present) return [];
  return (await database.query<{ name: string }[]>('SELECT name FROM migrations ORDER BY id')).map(({ name }) => name);
}

export function refuseNewerFormat(database: DataSource, applied: string[], what: string): void {
  const known = new Set(database.migrations.map((migration) => migration.constructor.name));
  const unknown = applied.find((name) => !known.has(name));
  if (unknown)
    throw new Error(
      `${what} was written by a newer Faultcast (it has ${unknown}). Nothing was changed. Upgrade Faultcast.`,
    );
}

/** Safe when several processes start together: they take turns, and the later ones find nothing to do. */
export async function migrate(database: DataSource): Promise<void> {
  await database.transaction(async (turn) => {
    await turn.query(`SELECT pg_advisory_xact_lock(hashtext('faultcast migrations'))`);
    refuseNewerFormat(database, await appliedMigrations(database), 'This database');
    await database.runMigrations({ transaction: 'all' });
  });
}
