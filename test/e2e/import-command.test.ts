import { runCli, scratchFile } from '../support/cli.js';
import { ADMIN_TOKEN, startService } from '../support/service.js';
import { lines } from '../unit/files/support.js';

const BUGS = lines(
  'Key;Summary;Type;Seen & noted',
  'KT-1;=Lamp;Bug;01/02/2024 09:00',
  'KT-2;Door;Story;02/02/2024 09:00',
  'KT-3;Bell;Bug;03/04/2024 09:00',
);
const READING = ['--map', 'createdAt=Seen & noted', '--date-order', 'day-first'];

let service;
beforeAll(async () => {
  service = await startService();
});

async function newProject(fields = {}) {
  const path = await service.newProject(fields);
  const env = { FAULTCAST_URL: service.url, FAULTCAST_TOKEN: ADMIN_TOKEN };
  return {
    path,
    run: (args, input = '') => runCli(['import', '--project', path.split('/').at(-1), ...args], { env, input }),
    defects: async () =>
      (await service.get(`${path}/defects`)).items.map(({ key, foundAt }) => `${key} ${foundAt}`).sort(),
  };
}

test('previews a file, imports it in the zone of the project, and takes it back', async () => {
  const { path, run, defects } = await newProject({ timeZone: 'Asia/Tokyo' });
  const file = scratchFile('bugs & more.csv', BUGS);

  const preview = await run([file, ...READING, '--dry-run']);
  expect(preview.stdout).toMatch(/createdAt from "Seen & noted"[^]*type is Story \(row 3\)[^]*nothing was stored/);
  expect(await defects()).toEqual([]);

  const { code, stdout } = await run([file, ...READING]);
  expect(code).toBe(0);
  expect(await defects()).toEqual(['KT-1 2024-02-01T00:00:00.000Z', 'KT-3 2024-04-03T00:00:00.000Z']);
  const [{ id, fileName }] = (await service.get(`${path}/imports`)).items;
  expect(fileName).toBe('bugs & more.csv');
  expect(stdout).toContain(`--undo ${id}`);

  expect((await run(['--undo', id])).code).toBe(0);
  expect(await defects()).toEqual([]);
  expect(await run(['--undo', id])).toMatchObject({ code: 3, stderr: expect.stringContaining('no such import') });
});

test('reads standard input, drops rows after --as-of and prints JSON', async () => {
  const { run, defects } = await newProject();
  const { stdout } = await run(['-', ...READING, '--as-of', '2024-03-01', '--json'], BUGS);
  expect(JSON.parse(stdout)).toMatchObject({
    rows: 3,
    defects: 1,
    skipped: 2,
    completeUntil: '2024-03-01T23:59:59.999Z',
  });
  expect(await defects()).toEqual(['KT-1 2024-02-01T09:00:00.000Z']);
});

test("a project's own CSV export reads back as the same defects", async () => {
  const [first, second] = [await newProject(), await newProject()];
  await first.run(['-', ...READING], BUGS);
  await first.run(['-'], lines('id,created,labels,milestone,priority', '7,2024-05-01,"bug,ui",2.0,High'));
  await first.run(['-'], lines('2024-06-01'));
  const exported = await service.get(`${first.path}/defects.csv`);
  expect(exported).toContain("'=Lamp");

  expect((await second.run(['-'], exported)).stdout).toContain('Rows: 4, of which defects: 4.');
  expect(await service.get(`${second.path}/defects.csv`)).toBe(exported);
});

test('sends the dates of versions, alone or with defects, and stores neither file if one is at fault', async () => {
  const { path, run, defects } = await newProject();
  const bugs = scratchFile('bugs.csv', lines('key,created,version', 'KT-1,2024-02-01,1.10'));
  const versions = (date) => ['--versions', scratchFile('versions.csv', lines('version,released', `1.10,${date}`))];
  const dates = async () => (await service.get(`${path}/versions`)).items.map(({ releaseDate }) => releaseDate);

  expect(await run([bugs, ...versions('soon')])).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('versions.csv: row 2'),
  });
  expect(await defects()).toEqual([]);

  expect((await run([bugs, ...versions('2024-03-01')])).stdout).toContain('named by a defect: 1.');
  expect((await run([...versions('2024-04-01'), '--dry-run'])).stdout).toContain('nothing was stored');
  expect(await dates()).toEqual(['2024-03-01']);
  expect(JSON.parse((await run([...versions('2024-04-01'), '--json'])).stdout)).toMatchObject({ changed: 1 });
  expect(await dates()).toEqual(['2024-04-01']);
  expect((await run([versions('2024-04-01')[1]])).stderr).toContain('--versions');
});

test.each([
  [['-', '--map', 'createdAt=Seen & noted'], '--date-order'],
  [['-', '--map', 'created=Seen'], 'FIELD is one of createdAt'],
  [['-', '--time-zone', 'Mars'], 'not a time zone'],
  [['missing.csv'], 'no such file'],
  [['--undo', 'some-id', '--dry-run'], 'no --dry-run'],
  [[], 'Name a file'],
])('exits 3 for %j', async (args, cause) => {
  const { run } = await newProject();
  expect(await run(args, BUGS)).toMatchObject({ code: 3, stdout: '', stderr: expect.stringContaining(cause) });
});
