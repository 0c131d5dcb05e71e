import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { listTables } from '../../src/platform/backup/tables.js';
import { Api, deliver, eventually } from '../support/api.js';
import { runCli, scratchFile } from '../support/cli.js';
import { csvOf, fadingIssues } from '../support/histories.js';
import { startPostgres } from '../support/postgres.js';
import { scratchRoot } from '../support/scratch.js';
import {
  DAY,
  embeddedUrl,
  newDataDir,
  query,
  startProcess,
  startService,
  type TestService,
} from '../support/service.js';

const backup = join(scratchRoot, 'faultcast.backup');
let service: TestService, project: string, source, token: string, decision, postgres;

async function contents(url: string) {
  const tables = await listTables({ query: (sql, parameters) => query(url, sql, parameters) });
  // When a token was last used is the one thing that the test's own requests change.
  const rowsOf = (name) => query(url, `SELECT to_jsonb(t) - 'last_used_at' AS row FROM ${name} t ORDER BY 1`);
  return Object.fromEntries(await Promise.all(tables.map(async ({ name }) => [name, await rowsOf(name)])));
}

beforeAll(async () => {
  [service, postgres] = await Promise.all([startService(), startPostgres()]);
  project = await service.newProject();
  await service.post(`${project}/imports`, csvOf(fadingIssues()));
  await service.freshEstimate(project);
  decision = await service.post(`${project}/releases/all/decisions`, {
    decision: 'hold',
    reason: 'Zażółć "gęślą"\njaźń',
  });
  source = await service.newSource(project);
  await deliver(source, { key: 'B-1', createdAt: '2025-06-01' });
  await deliver(source, Buffer.from([0, 255, 1]));
  await service.post('/reports', readFileSync(join(__dirname, '../../docs/examples/markov.yaml')));
  ({ token } = await service.post('/tokens', { name: 'operator', rights: 'admin' }));
  await service.freshEstimate(project);
});

describe('backup and restore', () => {
  it('move a running embedded install to an external PostgreSQL, secrets included', async () => {
    await service.get(`${project}/releases/all/readiness`);
    // Taken again if a job wrote anything meanwhile.
    const { code, original } = await eventually(async () => {
      const original = await contents(embeddedUrl(service.dataDir));
      const { code } = await runCli(['backup', backup], { env: { FAULTCAST_DATA_DIR: service.dataDir } });
      expect(await contents(embeddedUrl(service.dataDir))).toEqual(original);
      return { code, original };
    });
    expect(code).toBe(0);
    expect(statSync(backup).mode & 0o777).toBe(0o600);
    expect(gunzipSync(readFileSync(backup)).toString()).not.toContain(source.secret);

    const env = {
      DATABASE_URL: await postgres.newDatabase(),
      FAULTCAST_SECRET_KEY: 'k'.repeat(32),
      FAULTCAST_DATA_DIR: newDataDir(),
    };
    expect(await runCli(['restore', backup], { env })).toMatchObject({ code: 0, stderr: '' });
    expect(await contents(env.DATABASE_URL)).toEqual(original);

    const { url, stop } = await startProcess(env);
    expect(
      (await deliver({ ...source, webhookUrl: `${url}/hooks/${source.id}` }, { key: 'B-2', createdAt: '2025-06-02' }))
        .status,
    ).toBe(200);
    expect((await new Api(url, token).freshEstimate(project)).analysis.found).toBe(62);
    expect((await runCli(['restore', backup], { env })).stderr).toContain('Faultcast is running');
    await stop();
    expect((await runCli(['restore', backup], { env })).stderr).toContain('already holds');
    await expect(startProcess({ ...env, FAULTCAST_SECRET_KEY: 'x'.repeat(32) })).rejects.toThrow('another key');
  });

  it.each([
    ['a cut file', (bytes) => bytes.subarray(0, bytes.length - 200), 'Nothing was restored'],
    ['a file without its end', (bytes) => gzipSync(gunzipSync(bytes).toString().replace(/.*\n$/, '')), 'cut short'],
    [
      'a newer format',
      (bytes) => gzipSync(gunzipSync(bytes).toString().replace('"migrations":[', '$&"Future9999999999999",')),
      'newer Faultcast',
    ],
    ['another kind of file', () => 'key,created', 'cannot be read as a Faultcast backup'],
  ])('refuse %s and store nothing', async (_, damage, words) => {
    const env = { DATABASE_URL: await postgres.newDatabase() };
    const { code, stderr } = await runCli(['restore', scratchFile('damaged', damage(readFileSync(backup)))], { env });
    expect([code, stderr, await contents(env.DATABASE_URL)]).toEqual([3, expect.stringContaining(words), {}]);
  });

  it('refuse to back up a folder that holds no install', async () => {
    const { code, stderr } = await runCli(['backup', join(scratchRoot, 'none')], {
      env: { FAULTCAST_DATA_DIR: newDataDir() },
    });
    expect([code, stderr]).toEqual([3, expect.stringContaining('holds no Faultcast data')]);
  });
});

it('forgets old deliveries and estimates, but not an unreadable delivery or what is behind a decision', async () => {
  const frozen = (await service.get(`${project}/decisions/${decision.id}`)).estimate;
  await service.stop();
  const later = await startService({ dataDir: service.dataDir, now: service.now() + 40 * DAY });
  await eventually(async () => {
    expect(await later.sql('SELECT outcome FROM deliveries')).toEqual([{ outcome: 'unreadable' }]);
    expect(await later.sql(`SELECT FROM estimates WHERE summary ->> 'found' = '60' AND analysis IS NOT NULL`)).toEqual(
      [],
    );
  });
  expect((await later.freshEstimate(project)).analysis.found).toBe(61);
  expect(frozen.analysis.found).toBe(60);
  expect((await later.get(`${project}/decisions/${decision.id}`)).estimate).toEqual(frozen);
});
