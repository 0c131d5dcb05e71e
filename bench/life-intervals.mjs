// How often the 90% intervals of a Weibull fit hold the truth, on seeded samples.
import { weibull } from '../dist/src/core/distributions/weibull.js';
import { seededRandom } from '../dist/src/core/numerics/random.js';
import { runReport } from '../dist/src/core/reports/index.js';

const SAMPLES = 1000;
const [shape, scale] = [2, 1000];
const truth = weibull(shape, scale);
const missionTime = truth.quantile(0.1);
const random = seededRandom(1);
const holds = (interval, value) => Number(interval.lower <= value && value <= interval.upper);

function coverage(units, failed) {
  const held = { shape: 0, b10: 0, reliability: 0, mttf: 0 };
  for (let sample = 0; sample < SAMPLES; sample++) {
    const lives = Array.from({ length: units }, () => truth.quantile(random())).sort((a, b) => a - b);
    const failures = lives.slice(0, failed);
    const document = {
      kind: 'life-data',
      units,
      failures,
      endTime: failures.at(-1),
      missionTime,
      distributions: ['weibull'],
    };
    const { best } = runReport(document).results;
    held.shape += holds(best.intervals.shape, shape);
    held.b10 += holds(best.b10Interval, missionTime);
    held.reliability += holds(best.reliabilityInterval, 0.9);
    held.mttf += holds(best.mttfInterval, truth.mean);
  }
  const shares = Object.entries(held).map(([name, count]) => [name, `${Math.round((100 * count) / SAMPLES)}%`]);
  return { units, failed, ...Object.fromEntries(shares) };
}

console.log(`Target: 90%, give or take 2 points of sampling error in ${SAMPLES} samples.`);
console.table(
  [
    [50, 5],
    [10, 10],
    [50, 10],
    [30, 30],
    [200, 30],
    [200, 100],
  ].map(([units, failed]) => coverage(units, failed)),
);
