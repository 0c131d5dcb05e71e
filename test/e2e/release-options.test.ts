import { analyze } from '../../src/core/analyze.js';
import { runCli, scratchFile } from '../support/cli.js';
import { dateOf, fadingDays } from '../support/defect-histories.js';
import { lines } from '../unit/files/support.js';

/** Each version draws 30 reports, from 20 days before it ships. */
const SHIP_DAYS = { '1.7': 20, '1.8': 140, '1.9': 260, '1.10': 380, '2.0': 500 };
const reportsOf = (shipDay: number) => fadingDays(30).map((day) => dateOf(shipDay - 20 + day));
const rows = Object.entries(SHIP_DAYS).flatMap(([name, day]) => reportsOf(day).map((date) => `${date},${name},next`));
const file = scratchFile('all.csv', lines('created,affects version,fix version', ...rows));
const dates = Object.entries({ ...SHIP_DAYS, '2.1': 620 }).map(([name, day]) => `${name},${dateOf(day)}`);
const versions = scratchFile('versions.csv', lines('version,release_date', ...dates));
const release = (version: string) => [file, '--versions', versions, '--release', version];

async function json(...args: string[]) {
  const { stdout, stderr } = await runCli([...args, '--json']);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

test('one release of an export is forecast from the others, as they were known on that day', async () => {
  const asOf = `${dateOf(380)}T23:59:59.999Z`;
  const known = (version) => ({ version, releaseDate: dateOf(SHIP_DAYS[version]) });
  const otherReleases = ['1.7', '1.8', '1.9'].map((name) => ({ ...known(name), found: reportsOf(SHIP_DAYS[name]) }));
  const { found, forecast, escapes } = analyze(
    { kind: 'timestamps', found: reportsOf(380), asOf },
    { context: { ...known('1.10'), otherReleases } },
  );
  expect(await json('analyze', ...release('1.10'), '--as-of', dateOf(380))).toMatchObject({ found, forecast, escapes });
});

test('the text gives what the forecast rests on, and the escapes beside what came', async () => {
  const { stdout, stderr } = await runCli(['analyze', ...release('1.9')]);
  expect(stderr).toContain(`Defects with the affected version "1.9": 30. Release date: ${dateOf(260)}.`);
  expect(stdout).toMatch(/This forecast rests [^]*Escapes\n {2}- When it shipped on /);
});

test('--release-date outranks the file of versions', async () => {
  const { escapes } = await json('analyze', ...release('2.0'), '--release-date', dateOf(510));
  expect(escapes.shipDate).toBe(`${dateOf(510)}T00:00:00.000Z`);
});

test('gate and backtest take the same release', async () => {
  const gate = scratchFile('gate.yaml', 'rules: [{ rule: escapes, days: 90, atMost: 5, confidence: 0.9 }]');
  expect(await runCli(['gate', ...release('1.10'), '--gate', gate])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^1\.10: Not ready[^]*Based on 30 defects/),
  });
  const { origins } = await json('backtest', ...release('1.8'));
  expect(origins.at(-1).found).toBe(30);
});

test('a version that only the file of versions names has no defects yet', async () => {
  expect(await json('analyze', ...release('2.1'))).toMatchObject({ found: 0 });
});

test('an export of many versions is a whole project, unless it is said to be a campaign', async () => {
  const effort = scratchFile('effort.csv', lines('date,effort', `${dateOf(0)},8`));
  const isWhole = async (...flags) => (await runCli(['analyze', file, ...flags])).stderr.includes('whole project');
  expect([await isWhole(), await isWhole('--campaign'), await isWhole('--effort', effort)]).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([
  [[file, '--release', '1.1'], 'The nearest are "1.10", '],
  [[file, '--release', 'next'], 'only the fix version of 150 defects'],
  [[file, '--versions', versions], 'Name it with --release'],
  [[file, '--release', '1.9', '--versions', file], 'all.csv: A file of versions needs'],
  [[file, '--release', '1.9', '--versions', scratchFile('v.csv', `version,date\nv1.9,${dateOf(9)}`)], 'no defect has'],
  [[file, '--release-date', '2026-02-30'], 'Write a date such as'],
  [[versions], 'lists versions'],
  [[scratchFile('dates.csv', dateOf(1)), '--release', '1.0'], 'no defect in the file has a version'],
  [[scratchFile('counts.csv', 'count\n3\n2'), '--release-date', dateOf(1)], 'has no dates'],
])('bad input exits 3 (case %#)', async (args, message) => {
  expect(await runCli(['analyze', ...args])).toMatchObject({ code: 3, stderr: expect.stringContaining(message) });
});
