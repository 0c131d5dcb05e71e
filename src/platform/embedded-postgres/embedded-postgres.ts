import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, closeSync, existsSync, openSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { runnableBinaries } from './binaries.js';
import { Cluster } from './cluster.js';

const WATCHDOG = fileURLToPath(new URL('./watchdog.js', import.meta.url));
const POLL_MS = 25;
const HANDOVER_MS = 2000;

export interface PostgresServer {
  url: string;
  stop(): Promise<void>;
}

export interface StorageUse {
  /** If another process runs PostgreSQL on the data directory: whether to share that server, or to refuse. */
  join: boolean;
  /** If the data directory holds nothing: whether to start an install there, or to refuse. */
  create: boolean;
}

export async function startEmbeddedPostgres(dataDir: string, { join, create }: StorageUse): Promise<PostgresServer> {
  const cluster = new Cluster(dataDir);
  if (!cluster.exists && !create)
    throw new Error(`${dataDir} holds no Faultcast data. Set FAULTCAST_DATA_DIR or DATABASE_URL as for the service.`);
  await cluster.prepare();
  const port = await portOfLiveServer(cluster, join ? 0 : HANDOVER_MS);
  if (port !== undefined) {
    if (join) return { url: cluster.url(port), stop: () => Promise.resolve() };
    throw new Error(
      `Another Faultcast is running on ${dataDir}. Stop it, or set FAULTCAST_DATA_DIR to another folder.`,
    );
  }
  ensureReachable(cluster);
  const binaries = await runnableBinaries(dataDir, cluster.account);
  if (!cluster.exists) await cluster.create(binaries);
  return launch(cluster, binaries);
}

function ensureReachable(cluster: Cluster): void {
  // Passing through the data directory reveals nothing: each file in it is private.
  if (cluster.blockedFolder() === cluster.dataDir) chmodSync(cluster.dataDir, 0o711);
  const blocked = cluster.blockedFolder();
  if (!blocked) return;
  throw new Error(
    `PostgreSQL cannot run as root, and its own user may not enter ${blocked}. ` +
      `Set FAULTCAST_DATA_DIR to a folder outside it, or run \`chmod o+x ${blocked}\`.`,
  );
}

function isPostgres(pid: number): boolean {
  try {
    const command = existsSync('/proc/self')
      ? readFileSync(`/proc/${pid}/cmdline`, 'utf8')
      : execFileSync('ps', ['-p', String(pid), '-o', 'command='], { encoding: 'utf8' });
    return /bin\/postgres[\0 ]-D/.test(command);
  } catch {
    return false;
  }
}

/** Waits out a server that is stopping, as the one of a killed Faultcast is about to be, and clears a dead one's lock. */
async function portOfLiveServer(cluster: Cluster, patienceMs: number): Promise<number | undefined> {
  const deadline = Date.now() + patienceMs;
  for (let lock = cluster.lock(); lock; lock = cluster.lock()) {
    // PostgreSQL would take a reused process id for a live server.
    if (!isPostgres(lock.pid)) rmSync(cluster.lockFile, { force: true });
    else if (lock.state === 'ready' && Date.now() >= deadline) return lock.port;
    else await sleep(POLL_MS);
  }
  return undefined;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function launch(cluster: Cluster, binaries: string): Promise<PostgresServer> {
  const port = await freePort();
  // Statements can hold users' data, so they stay out of the log. JIT only slows queries as short as ours.
  const tuning = ['log_min_error_statement=panic', 'log_checkpoints=off', 'jit=off', 'random_page_cost=1.1'];
  const args = [
    '-D',
    cluster.folder,
    '-h',
    '127.0.0.1',
    '-p',
    String(port),
    '-k',
    '',
    ...tuning.flatMap((entry) => ['-c', entry]),
  ];
  const options = JSON.stringify({ ...cluster.account, cwd: '/', env: { LC_ALL: 'C' } });
  const log = openSync(cluster.logFile, 'w', 0o600);
  // Detached, so that Ctrl-C reaches Faultcast alone, which stops PostgreSQL last.
  const watchdog = spawn(process.execPath, [WATCHDOG, join(binaries, 'bin', 'postgres'), ...args, options], {
    detached: true,
    stdio: ['pipe', log, log],
  });
  closeSync(log);
  const exited = once(watchdog, 'exit');

  while (cluster.lock()?.state !== 'ready' || cluster.lock()?.port !== port) {
    if (watchdog.exitCode !== null)
      throw new Error(`PostgreSQL did not start: ${readFileSync(cluster.logFile, 'utf8').trim()}`);
    await sleep(POLL_MS);
  }
  return {
    url: cluster.url(port),
    async stop() {
      watchdog.stdin?.end();
      await exited;
    },
  };
}
