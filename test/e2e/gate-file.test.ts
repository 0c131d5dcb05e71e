import { isoOf } from '../../src/core/time.js';
import { runCli, scratchFile } from '../support/cli.js';
import { dateOf, defectOn, fadingDays, steadyDays } from '../support/defect-histories.js';

const rows = fadingDays().map((day, index) => {
  const { foundAt, resolvedAt } = defectOn(day);
  return `APP-${index + 1},${isoOf(foundAt)},${isoOf(resolvedAt)},${index === 0 ? 'Blocker' : 'Major'}`;
});
const file = scratchFile('app.csv', ['key,created,resolved,severity', ...rows].join('\n'));
const gate = scratchFile(
  'gate.json',
  JSON.stringify({
    rules: [
      { rule: 'open', severity: 'blocker', atMost: 0 },
      { rule: 'new', days: 90, atMost: 5, confidence: 0.95 },
      { rule: 'remaining', atMost: 10, confidence: 0.9 },
    ],
  }),
);
const gateOn = (day, ...flags) => runCli(['gate', file, '--gate', gate, '--as-of', dateOf(day), ...flags]);

it('exits 0, 1 and 2 for the three verdicts, in each format', async () => {
  expect(await gateOn(700)).toMatchObject({ code: 0, stdout: expect.stringContaining('app.csv: Ready') });
  expect(await gateOn(30, '--markdown')).toMatchObject({ code: 1, stdout: expect.stringContaining('| Fail |') });
  expect(await gateOn(-1, '--junit')).toMatchObject({ code: 2, stdout: expect.stringMatching(/^<\?xml.*<error /s) });
});

it('does not take the years up to a mistyped date as quiet', async () => {
  const steady = steadyDays(60).map((day) => `APP-${day},${dateOf(day)},${dateOf(day + 1)}`);
  const lines = ['key,created,resolved', ...steady, `APP-99,${dateOf(5)},2095-01-08`];
  const { code, stdout } = await runCli(['gate', scratchFile('mistyped.csv', lines.join('\n')), '--json']);
  expect(code).toBe(2);
  expect(JSON.parse(stdout).doubts).toMatchObject([{ code: 'dated-in-future' }]);
});

it('gives dates, chances and costs as JSON', async () => {
  const { stdout } = await gateOn(60, '--json', '--target-date', dateOf(600), '--costs', '500,100,5000');
  const { verdict, timing, costOptimum } = JSON.parse(stdout);
  expect(verdict).toBe('not-ready');
  expect(timing.target).toEqual({ date: dateOf(600), chance: expect.any(Number) });
  expect(costOptimum.expectedCost).toBeLessThan(costOptimum.costOfShippingNow);
});

it('is not ready when the quiet was only a stop in testing', async () => {
  const days = steadyDays(20).map((day) => `${dateOf(day)};7,5`);
  const { code, stdout } = await gateOn(
    700,
    '--json',
    '--effort',
    scratchFile('effort.csv', ['Date;Effort', ...days].join('\n')),
  );
  expect(code).toBe(1);
  expect(JSON.parse(stdout).effort.total).toBe(150);
});

it.each([
  [[], /Name a file/],
  [[file, '--gate', scratchFile('broken.json', '{ "rules": [')], /broken\.json: /],
  [[file, '--gate', scratchFile('typo.json', '{"rules":[{"rule":"new","days":9}]}')], /rules\[0\]\.atMost/],
  [[file, '--gate', scratchFile('empty.json', '')], /must be a gate such as/],
  [[file, '--gate', scratchFile('unwritten.yaml', '# rules: to come\n')], /must be a gate such as/],
  [[file, '--effort', scratchFile('effort.csv', 'date,effort\n')], /lists no days/],
  [[file, '--project', 'app'], /--project is for a server/],
  [['--project', 'app', '--gate', gate], /--gate needs a file/],
  [[file, '--json', '--junit'], /cannot be used with/],
])('exits 3 with one message (case %#)', async (args, message) => {
  const { code, stdout, stderr } = await runCli(['gate', ...args]);
  expect({ code, stdout, lines: stderr.trim().split('\n').length }).toEqual({ code: 3, stdout: '', lines: 1 });
  expect(stderr).toMatch(message);
});
