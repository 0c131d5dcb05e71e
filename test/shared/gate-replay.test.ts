import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { binomialCdf } from '../../src/core/distributions/binomial.js';
import { sharedPath } from '../support/shared.js';

const script = resolve(__dirname, '../../scripts/replay-gate.mjs');
const figures = JSON.parse(
  execFileSync(process.execPath, [script, sharedPath('projects'), '--releases', '6', '--json'], { encoding: 'utf8' }),
);

describe.each([
  ['calm', 0.95],
  ['usual', 0.9],
  ['noCritical', 0.9],
  ['fewEscapes', 0.9],
  ['someEscapes', 0.9],
  ['fewCriticalEscapes', 0.9],
])('the gate %s', (name, confidence) => {
  const { everReady, wrongTheFirstTime: wrong } = figures[name];

  // This is a sample of the releases, so it allows for chance: a one-sided test at 5%.
  it('is wrong at its first ready no more often than its confidence allows', () => {
    expect(binomialCdf(wrong.of, confidence, wrong.of - wrong.count)).toBeGreaterThan(0.05);
  });

  it('lets a fair share of releases through', () => {
    expect(everReady.count / everReady.of).toBeGreaterThan(0.15);
  });
});
