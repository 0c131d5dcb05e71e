import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { Cluster } from '../../src/platform/embedded-postgres/cluster.js';
import { Api, eventually } from './api.js';
import { cleanEnv } from './cli.js';
import { startRedis } from './redis.js';
import { onCleanUp, scratchRoot } from './scratch.js';

export const ADMIN_TOKEN = 'admin-token-of-the-tests';
export const MINUTE = 60_000;
export const DAY = 86_400_000;

/** Each test file begins at the same noon, so that no result depends on the date or on midnight passing. */
const OFFSET_MS = Date.parse('2026-12-16T12:00:00Z') - Date.now();

const API_AND_WORKER = { servesApi: true, runsJobs: true };
export const API = { servesApi: true, runsJobs: false };
export const WORKER = { servesApi: false, runsJobs: true };

export const newDataDir = () => mkdtempSync(join(scratchRoot, 'data-'));

/** The URL of the PostgreSQL that runs in a data directory. */
export function embeddedUrl(dataDir: string) {
  const cluster = new Cluster(dataDir);
  return cluster.url(cluster.lock().port);
}

export async function query(url: string, sql: string, parameters = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql, parameters)).rows;
  } finally {
    await client.end();
  }
}

/** One process of the built service. */
export async function startProcess(env, role = API_AND_WORKER, offsetMs = OFFSET_MS) {
  const child = fork(join(__dirname, 'service-process.mjs'), [JSON.stringify({ role, offsetMs })], {
    env: { ...cleanEnv(), PORT: '0', FAULTCAST_ADMIN_TOKEN: ADMIN_TOKEN, ...env },
    execArgv: [],
    silent: true,
  });
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const exited = once(child, 'exit');
  const stop = async () => {
    if (child.connected) child.disconnect();
    await exited;
  };
  onCleanUp(stop);
  const [{ url }] = await Promise.race([
    once(child, 'message'),
    exited.then(() => Promise.reject(new Error(`The service ended:\n${log}`))),
  ]);
  return {
    url: url as string,
    stop,
    log: () => log,
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
    async advanceClock(ms: number) {
      child.send({ advanceMs: ms });
      await once(child, 'message');
    },
  };
}

/** A running Faultcast, called with the admin token. */
export class TestService extends Api {
  constructor(
    private readonly processes: Awaited<ReturnType<typeof startProcess>>[],
    readonly dataDir: string,
    private offsetMs: number,
  ) {
    super(processes[0].url, ADMIN_TOKEN);
  }

  now() {
    return Date.now() + this.offsetMs;
  }

  /** The service's clock jumps, and then runs on. Its schedules notice within a few seconds. */
  async advanceClock(ms: number) {
    this.offsetMs += ms;
    await Promise.all(this.processes.map((each) => each.advanceClock(ms)));
  }

  /** As `eventually`, with a minute passing at each try. After a single jump, a retry may be set for later still. */
  asTimePasses(check) {
    return eventually(async () => {
      await this.advanceClock(MINUTE);
      return check();
    });
  }

  sql(sql: string, parameters = []) {
    return query(embeddedUrl(this.dataDir), sql, parameters);
  }

  log() {
    return this.processes.map((each) => each.log()).join('');
  }

  async stop() {
    for (const each of this.processes.toReversed()) await each.stop();
  }

  async kill() {
    for (const each of this.processes.toReversed()) await each.kill();
  }
}

/**
 * Starts the real server, database and queue, until the test file ends. With TEST_TOPOLOGY=scaled it is an API process
 * and a worker process on DATABASE_URL and a Redis of their own.
 */
export async function startService({ dataDir = newDataDir(), env = {}, now = Date.now() + OFFSET_MS } = {}) {
  const offsetMs = now - Date.now();
  const settings = { FAULTCAST_DATA_DIR: dataDir, ...env };
  if (process.env.TEST_TOPOLOGY !== 'scaled') {
    return new TestService([await startProcess(settings, API_AND_WORKER, offsetMs)], dataDir, offsetMs);
  }
  const shared = { ...settings, REDIS_URL: (await startRedis()).url };
  const api = await startProcess(shared, API, offsetMs);
  const worker = await startProcess({ ...shared, DATABASE_URL: embeddedUrl(dataDir) }, WORKER, offsetMs);
  return new TestService([api, worker], dataDir, offsetMs);
}
