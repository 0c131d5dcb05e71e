import { lifeDistribution } from '../../../src/core/hardware/life.js';
import { seededRandom } from '../../../src/core/numerics/random.js';
import { expectClose, exponential, normal, range, refusedAt, renewal, warningsOf, weibull } from './support.js';

// Smith and Leadbetter's power series, summed to 120 digits with mpmath: shape, time, H, h, and P(0) to P(4).
const WEIBULL_SERIES = [
  [0.5, 3.0, 2.701406362, 0.62895961, [0.1769212063, 0.191210581, 0.1766344984, 0.1456276335, 0.1097924233]],
  [3.5, 2.5, 2.331121405, 1.079723426, [1.864777612e-11, 0.04111947382, 0.6135102965, 0.3191412996, 0.02559391333]],
  [
    2.0,
    0.01,
    9.999666678e-5,
    0.01999866673,
    [0.999900005, 9.999333357e-5, 1.666588891e-9, 1.111071429e-14, 3.968139332e-20],
  ],
];

test.each(WEIBULL_SERIES)('Weibull of shape %d at %d matches the power series', (shape, missionTime, H, h, masses) => {
  const results = renewal('spares', { life: weibull(shape, 1), missionTime });
  expectClose([results.renewalFunction, results.renewalDensity], [H, h], 1e-8);
  expectClose(results.probabilities.slice(0, 5), masses, 1e-7);
});

test('inversion gives the Poisson law for a Weibull life of shape 1, far into the tail', () => {
  const document = { missionTime: 300, window: 0.5, targetProbability: 1 - 1e-15 };
  const { spares, shortfallProbability, countVariance, windowReliability } = renewal('spares', {
    life: weibull(1, 1),
    ...document,
  });
  const poisson = renewal('spares', { life: exponential(1), ...document });
  expectClose([spares, shortfallProbability], [poisson.spares, poisson.shortfallProbability]);
  expectClose([countVariance, windowReliability], [300, Math.exp(-0.5)]);
});

test('a uniform life has the renewal function e^t − 1', () => {
  const life = { distribution: 'uniform', lower: 0, upper: 1 };
  expectClose(renewal('spares', { life, missionTime: 0.8 }), {
    renewalFunction: Math.expm1(0.8),
    renewalDensity: Math.exp(0.8),
  });
  expect(warningsOf({ kind: 'renewal', life, missionTime: 1 })).toEqual(['reduced-accuracy']);
});

test('positions that share spares add up', () => {
  // The same Poisson mean of 8 as one position over four times as long.
  expectClose(renewal('spares', { life: exponential(0.002), missionTime: 1000, positions: 4 }), {
    spares: 13,
    probability: 0.9658192982,
  });
});

test('a huge fleet of young parts goes by their own failure probability, not by the long-run rate', () => {
  const results = renewal('spares', { life: weibull(2, 1), missionTime: 0.01, positions: 1e9 });
  expectClose(results, { exact: false, expectedFailures: 99996.66678 });
});

test('point availability matches the closed form for constant rates', () => {
  const results = renewal('uptime', { up: exponential(0.01), down: exponential(0.2), missionTime: 5, window: 24 });
  const meanUptime = (5 * 0.2) / 0.21 + (0.01 / 0.21 ** 2) * -Math.expm1(-0.21 * 5);
  expectClose(results, { pointAvailability: 0.9690446547, missionAvailability: 0.7491693915, meanUptime });
});

test('uptime warns where a corner costs it digits, and only there', () => {
  const uniform = { distribution: 'uniform', lower: 0, upper: 1 };
  const document = { kind: 'renewal', method: 'uptime', up: uniform, down: uniform };
  // Within one longest period, the sum of n uniform periods is below t with the chance t^n / n!.
  const downAt = (time) => -Math.expm1(-time);
  expectClose(renewal('uptime', { up: uniform, down: uniform, missionTime: 0.5 }).pointUnavailability, downAt(0.5));
  expect(warningsOf({ ...document, missionTime: 0.5 })).not.toContain('reduced-accuracy');
  expect(warningsOf({ ...document, missionTime: 1 })).toContain('reduced-accuracy');
});

test('the distribution of uptime agrees with seeded simulation', () => {
  const [up, down] = [weibull(1.4, 60), { distribution: 'lognormal', mean: 8, sd: 6 }];
  const [work, repair, random] = [lifeDistribution(up), lifeDistribution(down), seededRandom(7)];
  const isShort = () => {
    let [worked, lost] = [work.quantile(random()), 0];
    for (; worked < 170; worked += work.quantile(random())) lost += repair.quantile(random());
    return lost > 30;
  };
  const { shortfallProbability } = renewal('uptime', { up, down, missionTime: 200, uptime: 170 });
  expect(Math.abs(range(20_000).filter(isShort).length / 20_000 - shortfallProbability)).toBeLessThan(0.01);
});

test.each([
  ['spares', { life: exponential(1) }, 'missionTime'],
  ['spares', { life: normal(3, 2), missionTime: 9 }, 'life.sd'],
  ['spares', { life: { distribution: 'gompertz', rate: 1, growth: -2 }, missionTime: 9 }, 'life'],
  ['uptime', { up: exponential(1), down: exponential(9), missionTime: 5, uptime: 6 }, 'uptime'],
  ['overhaul', { life: exponential(1) }, 'method'],
])('%s refuses %j at %s', (method, fields, path) => {
  expect(refusedAt(() => renewal(method, fields))).toBe(path);
});
