// Times one verdict with its dates, and the overview of 1,000 releases on a service of its own.
//   node bench/readiness.mjs
import { randomUUID } from 'node:crypto';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { assessReadiness, DEFAULT_GATE } from 'faultcast';
import { startService } from '../dist/src/modules/service.js';

const DAY_MS = 86_400_000;
const [PROJECTS, RELEASES_EACH, DEFECTS_EACH, READS] = [10, 100, 40, 200];

/** Defects whose rate has been falling since `daysAgo`. */
function fadingDefects(count, daysAgo) {
  return Array.from({ length: count }, (_, index) => {
    const foundAt = Math.round(Date.now() - (daysAgo + (daysAgo / 3) * Math.log(1 - (0.95 * index) / count)) * DAY_MS);
    return { foundAt, open: false, resolvedAt: foundAt, severity: index % 10 === 0 ? 'critical' : 'major' };
  });
}

function timeVerdict(count) {
  const defects = fadingDefects(count, 300);
  const found = defects.map(({ foundAt }) => new Date(foundAt).toISOString());
  const release = { history: { kind: 'timestamps', found, asOf: new Date().toISOString() }, defects };
  assessReadiness(release, DEFAULT_GATE);
  const before = process.cpuUsage();
  for (let run = 0; run < 5; run++) assessReadiness(release, DEFAULT_GATE);
  console.log(`a verdict with dates, ${count} defects: ${(process.cpuUsage(before).user / 5000).toFixed(0)} ms of CPU`);
}

async function fill(call) {
  for (let project = 0; project < PROJECTS; project++) {
    const path = `/projects/p${project}`;
    await call('/projects', { key: `p${project}` });
    // With the built-in release, that makes RELEASES_EACH.
    const keys = Array.from({ length: RELEASES_EACH - 1 }, (_, index) => `r${index}`);
    const rows = keys.flatMap((version, index) =>
      fadingDefects(DEFECTS_EACH, 30 + 5 * index).map(({ foundAt, severity }, number) => ({
        key: `APP-${index * DEFECTS_EACH + number}`,
        created: new Date(foundAt).toISOString(),
        severity,
        version,
      })),
    );
    await call(`${path}/imports`, rows);
    for (const key of keys) await call(`${path}/releases`, { key, scope: { versions: [key] } });
  }
  const releases = async () => (await call('/overview')).projects.flatMap((project) => project.releases);
  while ((await releases()).some(({ stale }) => stale)) await sleep(2000);
  const all = await releases();
  console.log(`${all.length} releases, ${all.filter(({ readyDate }) => readyDate).length} with a forecast`);
}

async function timeReads(call, path) {
  const times = [];
  for (let read = 0; read < READS; read++) {
    const started = performance.now();
    await call(path);
    times.push(performance.now() - started);
  }
  const p95 = times.sort((a, b) => a - b)[Math.floor(0.95 * READS)];
  console.log(`GET ${path}: p95 ${p95.toFixed(0)} ms (target: under 100 ms)`);
}

[100, 100_000].forEach(timeVerdict);

const [dataDir, token] = [mkdtempSync(join(tmpdir(), 'faultcast-bench-')), randomUUID()];
chmodSync(dataDir, 0o711);
// An empty setting counts as unset, so the database and the queue are the embedded ones.
const embedded = { DATABASE_URL: '', REDIS_URL: '', HOST: '127.0.0.1', PORT: '0', FAULTCAST_DATA_DIR: dataDir };
Object.assign(process.env, embedded, { FAULTCAST_ADMIN_TOKEN: token, FAULTCAST_LOG_LEVEL: 'error' });
const service = await startService({ servesApi: true, runsJobs: true });

async function call(path, body) {
  const response = await fetch(`${service.url}/api/v1${path}`, {
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    ...(body && { method: 'POST', body: JSON.stringify(body) }),
  });
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return response.json();
}

try {
  await fill(call);
  await timeReads(call, '/overview');
  await timeReads(call, '/projects/p0/releases/r50/readiness');
} finally {
  await service.stop();
  rmSync(dataDir, { recursive: true });
}
