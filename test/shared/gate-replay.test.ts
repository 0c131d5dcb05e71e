import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { binomialCdf } from '../../src/core/distributions/binomial.js';
import { sharedPath } from '../support/shared.js';

const script = resolve(__dirname, '../../scripts/replay-gate.mjs');
const figures = JSON.parse(
  execFileSync(process.execPath, [script, sharedPath('projects'), '--releases', '3', '--json'], { encoding: 'utf8' }),
);

describe.each([
  ['calm', 0.95, 0.5],
  ['usual', 0.9, 0.5],
  ['noCritical', 0.9, 0.5],
  ['fewEscapes', 0.9, 0.05],
  ['someEscapes', 0.9, 0.25],
  ['fewCriticalEscapes', 0.9, 0.05],
])('the gate %s', (name, confidence, leastReady) => {
  const { everReady, wrongTheFirstTime: wrong } = figures[name];

  // This is a sample of the releases, so it allows for chance: a one-sided test at 5%.
  it('is wrong at its first ready no more often than its confidence allows', () => {
    expect(binomialCdf(wrong.of, confidence, wrong.of - wrong.count)).toBeGreaterThan(0.05);
  });

  it('does not get there by holding every release back', () => {
    expect(everReady.count / everReady.of).toBeGreaterThan(leastReady);
  });
});
