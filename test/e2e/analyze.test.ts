import { analyze } from '../../src/core/analyze.js';
import { runCli, scratchFile } from '../support/cli.js';

const COUNTS = [30, 22, 17, 11, 9, 6, 4, 2, 2, 1];
const countTable = `length,count\n${COUNTS.map((count) => `7,${count}`).join('\n')}\n`;

/** Defects week by week from 5 January 2026. Each is fixed in three days, but for the last two. */
function trackerExport() {
  const dateOf = (day: number) => new Date(Date.UTC(2026, 0, 5, 12) + day * 86_400_000).toISOString();
  const days = COUNTS.flatMap((count, week) => Array.from({ length: count }, (_, index) => 7 * (week + index / count)));
  const rows = days.map(
    (day, index) => `APP-${index},${dateOf(day)},${index < days.length - 2 ? dateOf(day + 3) : ''}`,
  );
  return scratchFile('export.csv', `key,created,resolved\n${rows.join('\n')}\n`);
}

describe('faultcast analyze', () => {
  it('prints the forecast, the fixing and then the models for a tracker export', async () => {
    const { code, stdout, stderr } = await runCli([
      'analyze',
      trackerExport(),
      '--as-of',
      '2026-04-01',
      '--horizon',
      '30',
    ]);
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /^104 defects found from 2026-01-05 to 2026-04-01\.\nExpect (no|about \d+) new defects? in the next 30 days/,
    );
    expect(stdout).toMatch(
      /Fixing: 2 open, 102 closed\n {2}- Half are fixed within 3 days[^]*\ngoel-okumoto +converged +10\d/,
    );
    expect(stderr).toContain('createdAt from "created"');
  });

  it("prints the library's analysis alone with --json", async () => {
    const { stdout } = await runCli(['analyze', '-', '--json', '--horizon', '14'], { input: countTable });
    const expected = analyze({ kind: 'counts', counts: COUNTS, lengths: COUNTS.map(() => 7) }, { horizon: 14 });
    expect(JSON.parse(stdout)).toEqual(JSON.parse(JSON.stringify(expected)));
  });

  it('says that it is too early when --as-of leaves few defects', async () => {
    const { code, stdout } = await runCli(['analyze', trackerExport(), '--as-of', '2026-01-05']);
    expect(code).toBe(0);
    expect(stdout).toMatch(/^3 defects found.*\nIt is too early for a forecast\.\n\nWarnings\n/);
  });

  it('gives a reason and no total where the rate rises', async () => {
    const input = 'count\n2\n4\n8\n16\n32\n';
    const { stdout } = await runCli(['analyze', '-', '--models', 'goel-okumoto'], { input });
    expect(stdout).toMatch(/\ngoel-okumoto +no-maximum +- +- +- /);
    expect(stdout).toContain('goel-okumoto: Defects are not thinning out');
  });

  it('answers the questions that are asked of the models', async () => {
    const asked = [
      '--models',
      'constant-rate,weibull',
      '--mission-time',
      '1',
      '--target-mtbf',
      '50',
      '--probability',
      '0.99',
    ];
    const { stdout } = await runCli(['analyze', '-', ...asked], { input: countTable });
    expect(stdout).toMatch(/Reliability over 1 +Defects to MTBF 50 +Time to MTBF 50 +Time to find all \(99%\)/);
    expect(stdout).toMatch(new RegExp(`constant-rate +converged +${Math.exp(-104 / 70).toFixed(4)} +- +- +-`));
  });

  it.each([
    [['-', '--horizon', 'soon'], '--horizon'],
    [['-', '--confidence', '90'], 'between 0 and 1'],
    [['-', '--models', 'weibul'], '"weibul" is not a model'],
    [['missing.csv'], 'Cannot read missing.csv'],
  ])('exits 3 with one message for %j', async (args, message) => {
    const { code, stdout, stderr } = await runCli(['analyze', ...args], { input: countTable });
    expect([code, stdout]).toEqual([3, '']);
    expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(message)]);
  });
});

it('says so when a mistyped date puts the end of observation in the future', async () => {
  const file = scratchFile('typo.csv', 'Key,Created,Resolved\nA-1,2024-03-15,2094-03-16\nA-2,2024-03-17,');
  const { stdout, stderr } = await runCli(['analyze', file]);
  expect(stdout + stderr).toContain('That is in the future');
});
