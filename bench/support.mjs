import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Cluster } from '../dist/src/platform/embedded-postgres/cluster.js';

const DAY_MS = 86_400_000;

/** Starts a script that prints its URL. */
export async function startServer(script, args, env) {
  const child = spawn(process.execPath, [fileURLToPath(new URL(script, import.meta.url)), ...args], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const [line] = await once(child.stdout, 'data');
  return { url: /http:\S+/.exec(line)[0], pid: child.pid, stop: () => (child.kill(), exited) };
}

/** Runs `measure` on a new embedded install, as `npm start` gives it. */
export async function withService(measure) {
  const [dataDir, token] = [mkdtempSync(join(tmpdir(), 'faultcast-bench-')), randomUUID()];
  chmodSync(dataDir, 0o711);
  const env = { PORT: '0', FAULTCAST_DATA_DIR: dataDir, FAULTCAST_ADMIN_TOKEN: token, FAULTCAST_LOG_LEVEL: 'warn' };
  const { url, pid, stop } = await startServer('../bin/faultcast.js', ['serve'], env);
  const cluster = new Cluster(dataDir);

  async function call(path, body) {
    const isFile = typeof body === 'string' || Buffer.isBuffer(body);
    const sent = body && { method: 'POST', body: isFile ? body : JSON.stringify(body) };
    const response = await fetch(`${url}/api/v1${path}`, { headers: { authorization: `Bearer ${token}` }, ...sent });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return response.json();
  }
  const memoryMb = (field) =>
    Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;

  try {
    return await measure({ url, token, call, dataDir, databaseUrl: cluster.url(cluster.lock().port), memoryMb });
  } finally {
    await stop();
    rmSync(dataDir, { recursive: true });
  }
}

export async function until(isDone, pauseMs = 20) {
  const deadline = Date.now() + 20 * 60_000;
  while (!(await isDone())) {
    if (Date.now() > deadline) throw new Error('Gave up waiting.');
    await sleep(pauseMs);
  }
}

export async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export const percentile = (values, level) => values.toSorted((a, b) => a - b)[Math.ceil(level * values.length) - 1];

export function report(name, value, unit, { atMost, atLeast } = {}) {
  const target = atMost ? `at most ${atMost}` : atLeast && `at least ${atLeast}`;
  const missed = value > atMost || value < atLeast;
  if (missed) process.exitCode = 1;
  console.log(
    `${name}: ${Number(value.toPrecision(3))} ${unit}${target ? ` (target: ${target})` : ''}${missed ? ' MISSED' : ''}`,
  );
}

/** When `count` defects were found, at a rate that has been falling since `daysAgo`. */
function fadingTimes(count, daysAgo) {
  const now = Date.now();
  return Array.from({ length: count }, (_, index) =>
    Math.round(now - (daysAgo + (daysAgo / 3) * Math.log(1 - (0.95 * index) / count)) * DAY_MS),
  );
}

/** A tracker's export with `each` defects for every version. */
export function exportOf(versions, each) {
  const rows = versions.flatMap((version, place) =>
    fadingTimes(each, 60 + 5 * place).map((time, index) => {
      const [number, created] = [place * each + index, new Date(time).toISOString()];
      return `APP-${number},Defect number ${number} of the benchmark,Bug,${index % 10 ? 'Major' : 'Critical'},${version},Part ${index % 7},${created},${index % 20 ? created : ''}`;
    }),
  );
  return ['Key,Summary,Type,Priority,Affects Version,Component,Created,Resolved', ...rows].join('\n');
}
