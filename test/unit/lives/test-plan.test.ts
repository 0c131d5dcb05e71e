import { seededRandom } from '../../../src/core/numerics/random.js';
import { expectClose, exponential, range, refusedAt, testPlan, warningsOf, weibull } from './support.js';

test('plans match chi-square and Student tables', () => {
  expectClose(testPlan('mtbf-demonstration', { targetMtbf: 1000, allowedFailures: 2 }).exposure, 500 * 10.6446, 1e-5);
  const fixed = testPlan('mtbf-acceptance', { acceptableMtbf: 1000, rejectableMtbf: 500, testTime: 400 });
  expectClose(fixed, { rejectAt: 15, exposure: 500 * 20.5992, unitsWithReplacement: 26 }, 1e-5);
  // t(0.95; 12) / √13 = 0.494 and t(0.95; 11) / √12 = 0.518.
  const life = { distribution: 'normal', cv: 0.2 };
  expect(testPlan('sample-size', { life, relativeError: 0.1, confidence: 0.95 }).units).toBe(13);
});

test('the success run is exact on its boundary', () => {
  expect(testPlan('demonstration', { targetReliability: 0.5, confidence: 0.875 }).units).toBe(3);
  expect(testPlan('demonstration', { targetReliability: 0.95, confidence: 0.95 }).units).toBe(59);
});

test('the shortest test for the units at hand gives just the confidence asked for', () => {
  const plan = { targetReliability: 0.95, shape: 1.8, missionTime: 500, units: 8, allowedFailures: 1, acceleration: 2 };
  const testTime = testPlan('demonstration', plan).requiredTestTime;
  expectClose(testPlan('demonstration', { ...plan, testTime }), {
    achievedConfidence: 0.9,
    demonstratedReliability: 0.95,
  });
});

test('the exact risks of a truncated sequential test agree with seeded simulation', () => {
  const plan = { acceptableMtbf: 1000, rejectableMtbf: 500, truncate: { failures: 8, exposure: 5000 } };
  const { slope, acceptIntercept, rejectIntercept, producerRisk, consumerRisk } = testPlan('sequential', plan);
  const random = seededRandom(3);
  const accepts = (mtbf) => {
    for (let failures = 0, time = 0; ;) {
      time -= mtbf * Math.log(random());
      if (time >= Math.min(5000, acceptIntercept + slope * failures)) return true;
      if (++failures >= 8 || time <= rejectIntercept + slope * failures) return false;
    }
  };
  const share = (mtbf) => range(40_000).filter(() => accepts(mtbf)).length / 40_000;
  expect(Math.abs(1 - share(1000) - producerRisk)).toBeLessThan(0.006);
  expect(Math.abs(share(500) - consumerRisk)).toBeLessThan(0.006);
  expect(warningsOf({ kind: 'test-plan', method: 'sequential', ...plan })).toEqual(['risks-exceeded']);
});

test('an untruncated sequential test accepts exactly on its line, so Wald’s identity ties its risks', () => {
  const { producerRisk, consumerRisk } = testPlan('sequential', {
    acceptableMtbf: 1500,
    rejectableMtbf: 1000,
    consumerRisk: 0.05,
  });
  expectClose(consumerRisk / (1 - producerRisk), 0.05 / 0.9, 1e-9);
});

test('acceleration follows Arrhenius, and can change the shape', () => {
  const acceleration = { model: 'arrhenius', celsius: 125, referenceCelsius: 55, activationEnergy: 0.7 };
  expectClose(
    testPlan('accelerated', { testLife: exponential(1e-3), acceleration }),
    { acceleration: 77.645, rate: 1e-3 / 77.645 },
    1e-4,
  );
  const changed = { testLife: weibull(2, 300), acceleration: 8, serviceShape: 1, missionTime: 1200 };
  expectClose(testPlan('accelerated', changed).mttf, 2126.944621);
  expectClose(testPlan('accelerated', { ...changed, matchTime: 150 }).reliability, Math.exp(-0.25));
});

test('bearing life is the cube of the load ratio, with steps weighted by their turns', () => {
  const one = testPlan('bearing', { type: 'ball', dynamicRating: 30, load: 3, rpm: 1000, missionTime: 1e6 / 60 });
  expectClose(one, { millionRevolutions: 1000, ratingLife: 1e6 / 60, reliability: 0.9 });
  const duty = [
    { load: 1, rpm: 300, share: 1 },
    { load: 2, rpm: 100, share: 1 },
  ];
  expectClose(
    testPlan('bearing', { type: 'roller', dynamicRating: 10, duty }).millionRevolutions,
    10 ** (10 / 3) / (0.75 + 0.25 * 2 ** (10 / 3)),
  );
});

test('the limit lies on the confidence band at both ends of the interval for wear life', () => {
  const readings = [14, 19, 26, 30, 37].map((wear, index) => ({ time: 100 * (index + 1), wear }));
  const { interval } = testPlan('wear', { readings, limit: 60 });
  // The residual sum of squares is 1.9, and t(0.95; 3) is 2.353363.
  const band = (time) => 2.353363 * Math.sqrt((1.9 / 3) * (1 / 5 + (time - 300) ** 2 / 1e5));
  const line = (time) => 8.1 + 0.057 * time;
  expectClose([line(interval.lower) + band(interval.lower), line(interval.upper) - band(interval.upper)], [60, 60]);
});

test('a rate of wear that doubles gives a life of ln 2', () => {
  const readings = [
    { wear: 0, rate: 1 },
    { wear: 1, rate: 2 },
  ];
  expectClose(testPlan('wear-rate', { readings, limit: 1 }).life, Math.LN2);
});

test.each([
  ['demonstration', { targetReliability: 1 - 1e-12 }, 'targetReliability'],
  ['demonstration', { targetReliability: 0.9, missionTime: 1, testTime: 2 }, 'shape'],
  ['pass-fail', { trials: 3, failures: 4 }, 'failures'],
  ['sample-size', { life: { distribution: 'normal', cv: 0.3 }, relativeError: 0.01, units: 20 }, 'units'],
  ['acceptance', { acceptableReliability: 0.9, rejectableReliability: 0.89999 }, 'rejectableReliability'],
  ['sequential', { acceptableMtbf: 102, rejectableMtbf: 100 }, 'rejectableMtbf'],
  [
    'wear',
    {
      readings: [
        { time: 1, wear: 5 },
        { time: 2, wear: 5 },
      ],
      limit: 9,
    },
    'readings',
  ],
  ['finish-to-failure', { serviceTime: 9, forcedLifeNew: 5, forcedLifeUsed: 6 }, 'forcedLifeUsed'],
])('%s refuses %j at %s', (method, fields, path) => {
  expect(refusedAt(() => testPlan(method, fields))).toBe(path);
});
