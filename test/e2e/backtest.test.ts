import { backtest } from '../../src/core/backtest/backtest.js';
import { runCli, scratchFile } from '../support/cli.js';

const counts = [30, 22, 17, 11, 9, 6, 4, 2, 2, 1];
const table = () => scratchFile('weeks.csv', `length,count\n${counts.map((count) => `7,${count}`).join('\n')}\n`);

describe('faultcast backtest', () => {
  it('prints each origin and each method', async () => {
    const { code, stdout } = await runCli(['backtest', table(), '--horizon', '14']);
    expect(code).toBe(0);
    expect(stdout).toMatch(/^Looking 14 of test time ahead, the forecast's 90% range held at \d of 8 origins\./);
    expect(stdout).toMatch(/^28 to 42 +80 +28 +\d+ +\d+ to \d+ +15$/m);
    expect(stdout).toMatch(/^forecast +8 .*\nnaive +8 /m);
  });

  it('prints what the library returns, as JSON', async () => {
    const { stdout } = await runCli(['backtest', table(), '--json']);
    expect(JSON.parse(stdout)).toEqual(backtest({ kind: 'counts', counts, lengths: counts.map(() => 7) }));
  });

  it('explains a history that is too short, and refuses a bad horizon', async () => {
    const [short, bad] = await Promise.all(
      ['500', 'soon'].map((horizon) => runCli(['backtest', table(), '--horizon', horizon])),
    );
    expect(short).toMatchObject({ code: 0, stdout: expect.stringContaining('too short to replay') });
    expect(bad).toMatchObject({ code: 3, stdout: '', stderr: expect.stringMatching(/--horizon.*a number above 0/) });
  });
});
