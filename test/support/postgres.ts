import { fork } from 'node:child_process';
import { once } from 'node:events';
import { renameSync } from 'node:fs';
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
    restart: (whileDown) => restartPostgres(dataDir, whileDown),
  };
}

/** Stops the server as after a crash, keeps it down until `whileDown` is done, and waits for its watchdog to bring it back. */
export async function restartPostgres(dataDir: string, whileDown: () => Promise<unknown>) {
  const cluster = new Cluster(dataDir);
  const { pid } = cluster.lock();
  // PostgreSQL will not start without its version file.
  const versionFile = join(cluster.folder, 'PG_VERSION');
  renameSync(versionFile, `${versionFile}.away`);
  process.kill(pid, 'SIGQUIT');
  await whileDown().finally(() => renameSync(`${versionFile}.away`, versionFile));
  await eventually(() => expect([cluster.lock().pid === pid, cluster.lock().state]).toEqual([false, 'ready']));
}

/** Stalls whoever needs the table, so that a test can act at that very point. */
export async function holdTable(url: string, table: string) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`BEGIN; LOCK ${table}`);
  const waitsOn = (lock: string) =>
    eventually(async () =>
      expect(await query(url, `SELECT FROM pg_locks WHERE NOT granted AND ${lock}`)).not.toEqual([]),
    );
  return {
    someoneWaits: () => waitsOn(`relation = '${table}'::regclass`),
    someoneWaitsBehindThem: () => waitsOn(`locktype = 'transactionid'`),
    release: () => client.end(),
  };
}
