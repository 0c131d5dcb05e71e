import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import pg from 'pg';
import { Cluster } from '../../src/platform/embedded-postgres/cluster.js';
import { eventually } from './api.js';
import { onCleanUp } from './scratch.js';
import { newDataDir, query } from './service.js';

let databasesMade = 0;

/** A PostgreSQL that no Faultcast process owns. */
export async function startPostgres() {
  const dataDir = newDataDir();
  const child = fork(join(__dirname, 'postgres-process.mjs'), [dataDir], { execArgv: [] });
  const exited = once(child, 'exit');
  onCleanUp(() => (child.disconnect(), exited));
  const [url] = await once(child, 'message');
  return {
    async newDatabase() {
      const name = `faultcast_${++databasesMade}`;
      await query(url, `CREATE DATABASE ${name}`);
      return url.replace(/postgres$/, name) as string;
    },
    restart: () => restartPostgres(dataDir),
  };
}

/** Stops the server as after a crash, and waits until its watchdog has brought it back. */
export async function restartPostgres(dataDir: string) {
  const cluster = new Cluster(dataDir);
  const { pid } = cluster.lock();
  process.kill(pid, 'SIGQUIT');
  await eventually(() => expect([cluster.lock().pid === pid, cluster.lock().state]).toEqual([false, 'ready']));
}

/** Stalls whoever needs the table, so that a test can act at that very point. */
export async function holdTable(url: string, table: string) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`BEGIN; LOCK ${table}`);
  const waiters = `SELECT FROM pg_locks WHERE NOT granted AND relation = '${table}'::regclass`;
  return {
    someoneWaits: () => eventually(async () => expect(await query(url, waiters)).not.toEqual([])),
    release: () => client.end(),
  };
}
