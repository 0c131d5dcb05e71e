import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { sharedPath } from '../support/shared.js';

const script = resolve(__dirname, '../../scripts/replay-gate.mjs');
const { calm, noCritical } = JSON.parse(
  execFileSync(process.execPath, [script, sharedPath('histories'), '--json'], { encoding: 'utf8' }),
);
const share = ({ count, of }) => count / of;

describe('at most 5 new defects in 90 days, at 95%', () => {
  it('is wrong at most 6% of the times it says ready', () => {
    expect(share(calm.wrong)).toBeLessThanOrEqual(0.06);
  });

  it('says ready for releases that went quiet', () => {
    expect(share(calm.readyWhenQuiet)).toBeGreaterThan(0.8);
    expect(share(calm.endedReleasesEverReady)).toBeGreaterThan(0.5);
  });
});

it('keeps its confidence in a rule that is limited to a severity', () => {
  expect(share(noCritical.wrong)).toBeLessThanOrEqual(0.1);
});
