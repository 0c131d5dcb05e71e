import { Api, deliver, eventually, send } from '../support/api.js';
import { csvOf, fadingIssues } from '../support/histories.js';
import { holdTable, startPostgres } from '../support/postgres.js';
import { startRedis } from '../support/redis.js';
import { ADMIN_TOKEN, API, DAY, MINUTE, newDataDir, query, startProcess, WORKER } from '../support/service.js';

let databaseUrl: string, processes, first: Api, second: Api;
const sql = (text: string, parameters = []) => query(databaseUrl, text, parameters);
const allReleaseId = async (project: string) => (await first.get(`${project}/releases/all`)).id;

// The topology of docker-compose.yml, as plain processes that start at once on an empty database.
beforeAll(async () => {
  databaseUrl = await (await startPostgres()).newDatabase();
  const env = { DATABASE_URL: databaseUrl, REDIS_URL: (await startRedis()).url, FAULTCAST_SECRET_KEY: 'k'.repeat(32) };
  processes = await Promise.all(
    [API, API, WORKER, WORKER].map((role) => startProcess({ ...env, FAULTCAST_DATA_DIR: newDataDir() }, role)),
  );
  [first, second] = processes.map(({ url }) => new Api(url, ADMIN_TOKEN));
});

it('runs each migration once', async () => {
  const counts = await sql(
    'SELECT DISTINCT count(*)::int FROM migrations GROUP BY name UNION ALL SELECT count(*)::int FROM data_key',
  );
  expect(counts).toEqual([{ count: 1 }, { count: 1 }]);
});

it('lets a worker serve its health and metrics, and nothing else', async () => {
  const statusOf = async (path: string) =>
    (await send('GET', processes[2].url + path, undefined, { authorization: `Bearer ${ADMIN_TOKEN}` })).status;
  await eventually(async () =>
    expect(await Promise.all(['/readyz', '/metrics', '/api/v1/projects'].map(statusOf))).toEqual([200, 200, 404]),
  );
});

it('stores once what both API processes receive, and tells the listeners of each', async () => {
  const project = await first.newProject();
  const source = await first.newSource(project);
  const id = await allReleaseId(project);
  const listeners = await Promise.all([first, second].map((api) => api.followEvents()));
  await Promise.all(
    fadingIssues().flatMap((issue) =>
      [first, second].map(({ url }) => deliver({ ...source, webhookUrl: `${url}/hooks/${source.id}` }, issue)),
    ),
  );
  expect((await second.freshEstimate(project)).analysis.found).toBe(60);
  for (const heard of listeners) expect(await heard('estimate', id)).toMatchObject({ id });
});

it('never lets an older fit overwrite a newer one', async () => {
  const project = await first.newProject();
  await first.post(`${project}/releases`, { key: 'next' });
  await first.freshEstimate(project, 'next');
  const [id, newer] = [await allReleaseId(project), await first.freshEstimate(project)];
  const held = await holdTable(databaseUrl, 'imports');
  await first.patch(`${project}/releases/all`, { name: 'Renamed' });
  await held.someoneWaits();
  await sql('UPDATE releases SET data_revision = 99, fitted_revision = 99 WHERE id = $1', [id]);
  await held.release();
  // A project's jobs run one after another, so once this one is done the stalled one is too.
  await first.patch(`${project}/releases/next`, { name: 'Renamed' });
  await first.freshEstimate(project, 'next');
  expect(await first.freshEstimate(project)).toEqual(newer);
});

it('refits once a day, however many workers look', async () => {
  const project = await first.newProject();
  await deliver(await first.newSource(project), fadingIssues());
  await first.freshEstimate(project);
  const count = async () => (await first.get(`${project}/releases/all/estimates`)).items.length;
  const before = await count();
  await Promise.all(processes.map((each) => each.advanceClock(DAY + MINUTE)));
  await first.freshEstimate(project);
  await new Promise((resolve) => setTimeout(resolve, 3000));
  expect(await count()).toBe(before + 1);
});

it('gives a quiet project its turn while busy ones have much to refit', async () => {
  const busy = await Promise.all(Array.from({ length: 5 }, () => first.newProject()));
  for (const project of busy) await first.post(`${project}/imports`, csvOf(fadingIssues()));
  await sql(
    `INSERT INTO releases (project_id, key, name, scope, gate, created_at)
     SELECT project_id, 'r' || n, 'busy', scope, gate, now() FROM releases, generate_series(1, 400) n WHERE id = ANY($1)`,
    [await Promise.all(busy.map(allReleaseId))],
  );
  const progress = `SELECT count(*) FILTER (WHERE fitted_revision > 0)::int AS done FROM releases WHERE name = 'busy' GROUP BY project_id`;
  await eventually(async () =>
    expect((await sql(progress)).filter(({ done }) => done > 0).length).toBeGreaterThanOrEqual(4),
  );

  const quiet = await first.newProject();
  await first.post(`${quiet}/imports`, csvOf(fadingIssues()));
  await first.freshEstimate(quiet);
  expect(Math.max(...(await sql(progress)).map(({ done }) => done))).toBeLessThan(400);
});
