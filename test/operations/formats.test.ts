import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { deliver } from '../support/api.js';
import { runCli } from '../support/cli.js';
import { newDataDir, startService } from '../support/service.js';

// scripts/write-format-fixture.mjs says what each backup holds.
const FOLDER = join(__dirname, '../fixtures/formats');
const SECRET = 'secret-of-the-stored-source';

const linesOf = (file: string) =>
  gunzipSync(readFileSync(join(FOLDER, file)))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const rowCount = (lines, table: string) =>
  lines.filter((line) => line.table === table).flatMap(({ rows }) => rows).length;

it.each(readdirSync(FOLDER))('opens the database of %s whole', async (file) => {
  const dataDir = newDataDir();
  expect(await runCli(['restore', join(FOLDER, file)], { env: { FAULTCAST_DATA_DIR: dataDir } })).toMatchObject({
    code: 0,
  });
  // The backups were written by the real clock.
  const [service, lines] = [await startService({ dataDir, now: Date.now() }), linesOf(file)];
  const project = '/projects/demo';

  expect((await service.get(`${project}/defects?show=all`)).total).toBe(rowCount(lines, 'issues'));
  expect((await service.get(`${project}/releases`)).items).toHaveLength(rowCount(lines, 'releases'));
  expect((await service.get('/reports')).items.map(({ status }) => status)).toEqual(['done', 'done', 'done']);
  expect((await service.get('/tokens')).items).toMatchObject([{ name: 'pipeline', project: 'demo' }]);
  const [{ id }] = (await service.get(`${project}/releases/1.1/decisions`)).items;
  expect(await service.get(`${project}/decisions/${id}`)).toMatchObject({
    decision: 'ship',
    readiness: { verdict: 'ready' },
  });
  // The first formats have only the decision to show that it shipped, and estimates without a basis.
  expect(await service.get(`${project}/releases/1.1`)).toMatchObject({
    state: 'shipped',
    releaseDate: expect.any(String),
  });
  expect((await service.get(`${project}/releases/2.0`)).state).toBe('planned');
  expect((await service.freshEstimate(project, '2.0')).analysis.forecast).toHaveProperty('basis');

  const { found } = (await service.freshEstimate(project)).analysis;
  const [source] = (await service.get(`${project}/sources`)).items;
  const known = { key: 'HOOK-1', createdAt: '2026-12-01T00:00:00Z' };
  expect((await deliver({ ...source, secret: SECRET }, [known, { ...known, key: 'HOOK-2' }])).status).toBe(200);
  expect((await service.freshEstimate(project)).analysis.found).toBe(found + 1);

  const [imported] = (await service.get(`${project}/imports`)).items;
  await service.delete(`${project}/imports/${imported.id}`);
  expect((await service.freshEstimate(project)).analysis.found).toBe(2);
});

it('has a backup in the present format', () => {
  const migrations = readdirSync(join(__dirname, '../../migrations')).length;
  expect(readdirSync(FOLDER).map((file) => linesOf(file)[0].migrations.length)).toContain(migrations);
});
