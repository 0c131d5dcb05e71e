import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { Api, deliverGithub, eventually, send } from '../support/api.js';
import { githubEvent } from '../support/histories.js';
import { lastingPort } from '../support/loopback.js';
import { holdTable, restartPostgres, startPostgres } from '../support/postgres.js';
import { startRedis } from '../support/redis.js';
import { ADMIN_TOKEN, API, newDataDir, query, startProcess, WORKER } from '../support/service.js';

const RECOVERY_LIMIT_MS = 20_000;
const SENDERS = 4;

let stopLoad = () => {};
afterEach(() => stopLoad());

/** Sends webhooks to a new project until `verify`, which checks that none that got its 200 was lost. */
async function startLoad(api: Api) {
  const project = await api.newProject();
  const source = await api.newSource(project, 'github');
  const acknowledged: string[] = [];
  const statuses = new Set<number | 'no answer'>();
  let [sent, stopped] = [0, false];
  stopLoad = () => void (stopped = true);
  const senders = Array.from({ length: SENDERS }, async () => {
    while (!stopped) {
      const number = ++sent;
      const { status } = await deliverGithub(source, githubEvent('opened', { number })).catch(() => ({
        status: 'no answer' as const,
      }));
      statuses.add(status);
      if (status === 200) acknowledged.push(`acme/app#${number}`);
      await sleep(40);
    }
  });
  const flowing = async (limitMs?: number) => {
    const enough = acknowledged.length + 20;
    await eventually(() => expect(acknowledged.length).toBeGreaterThan(enough), limitMs);
  };
  await flowing();

  async function verify() {
    const deadline = Date.now() + RECOVERY_LIMIT_MS;
    await flowing(RECOVERY_LIMIT_MS);
    stopLoad();
    await Promise.all(senders);
    const csv = await api.get(`${project}/defects.csv`);
    const stored = csv
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',')[0]);
    expect(new Set(stored).size).toBe(stored.length);
    expect(acknowledged.filter((key) => !stored.includes(key))).toEqual([]);
    await eventually(async () => {
      expect(await api.get(`${project}/releases/all/estimate`)).toMatchObject({
        stale: false,
        analysis: { found: stored.length },
      });
    }, deadline - Date.now());
  }
  const refused = () => eventually(() => expect(statuses).toContain(503));
  return { statuses, flowing, refused, verify };
}

describe('one process on embedded PostgreSQL', () => {
  const dataDir = newDataDir();
  let env, service, api: Api;
  beforeAll(async () => {
    env = { FAULTCAST_DATA_DIR: dataDir, PORT: String(await lastingPort()) };
    service = await startProcess(env);
    api = new Api(service.url, ADMIN_TOKEN);
  });
  afterAll(() => service.stop());

  it('survives kill -9', async () => {
    const load = await startLoad(api);
    await service.kill();
    service = await startProcess(env);
    await load.verify();
    expect(load.statuses).toEqual(new Set([200, 'no answer']));
  });

  it('survives a crash of PostgreSQL, which holds its queue too', async () => {
    const load = await startLoad(api);
    await restartPostgres(dataDir, load.refused);
    await load.verify();
    expect(load.statuses).toEqual(new Set([200, 503]));
  });
});

describe('an API and a worker on PostgreSQL and Redis', () => {
  let postgres, redis, env, worker, api: Api;
  const readiness = async () => (await send('GET', `${api.url}/readyz`)).status;
  const readinessBecomes = (status: number) => eventually(async () => expect(await readiness()).toBe(status));
  beforeAll(async () => {
    [postgres, redis] = [await startPostgres(), await startRedis()];
    env = { DATABASE_URL: await postgres.newDatabase(), REDIS_URL: redis.url, FAULTCAST_DATA_DIR: newDataDir() };
    api = new Api((await startProcess(env, API)).url, ADMIN_TOKEN);
    worker = await startProcess(env, WORKER);
  });

  it('survive kill -9 of the worker in mid-fit', async () => {
    const load = await startLoad(api);
    const held = await holdTable(env.DATABASE_URL, 'imports');
    await held.someoneWaits();
    await worker.kill();
    await held.release();
    worker = await startProcess(env, WORKER);
    await load.verify();
    expect(load.statuses).toEqual(new Set([200]));
  });

  it('answer 503 while PostgreSQL restarts', async () => {
    const load = await startLoad(api);
    await postgres.restart(() => Promise.all([readinessBecomes(503), load.refused()]));
    await load.verify();
    expect(load.statuses).toEqual(new Set([200, 503]));
    await readinessBecomes(200);
  });

  it('still answer 200 while Redis is stopped', async () => {
    const load = await startLoad(api);
    await redis.stop();
    await load.flowing();
    expect(await readiness()).toBe(503);
    redis = await startRedis(redis.port);
    await load.verify();
    expect(load.statuses).toEqual(new Set([200]));
    await readinessBecomes(200);
  });

  it('survive a flushed Redis', async () => {
    const load = await startLoad(api);
    const client = new Redis(redis.url);
    for (let flushes = 0; flushes < 5; flushes++) await client.flushall().then(() => sleep(150));
    client.disconnect();
    await load.verify();
    expect(load.statuses).toEqual(new Set([200]));
  });

  it('show a fit that throws as failed, and go on with the others', async () => {
    const project = await api.newProject();
    await api.post(`${project}/releases`, { key: 'sound', scope: { labels: ['ui'] } });
    await api.post(`${project}/imports`, 'key,created,labels\nBAD-1,2025-01-01,bug\nA-2,2025-01-02,"bug,ui"');
    await api.freshEstimate(project);
    const setFoundAt = async (time: string) => {
      await query(env.DATABASE_URL, `UPDATE issues SET found_at = $1 WHERE key = 'BAD-1'`, [time]);
      await api.put(`${project}/rules`, {});
    };

    await setFoundAt('-infinity');
    await eventually(async () => {
      expect(await api.get(`${project}/releases/all/estimate`)).toMatchObject({
        stale: true,
        error: expect.any(String),
        analysis: { found: 2 },
      });
    });
    expect((await api.freshEstimate(project, 'sound')).analysis.found).toBe(1);
    expect((await api.get(`${project}/releases/all/readiness`)).verdict).not.toBe('ready');
    await setFoundAt('2025-01-01');
    expect((await api.freshEstimate(project)).error).toBeNull();
  });
});
