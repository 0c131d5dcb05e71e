import { lifeDistribution, lifeSchema } from '../../../src/core/hardware/life.js';
import { expectClose, refusedAt } from './support.js';

const read = (life) => lifeDistribution(lifeSchema.parse(life), 'life');

// The law, its mean and variance, and [time, cdf, survival, density] in each tail.
const SCIPY = [
  [
    { distribution: 'inverse-gaussian', mean: 1000, cv: 0.05 },
    1000.0,
    2500.0,
    [
      [600, 3.297622297e-25, 1.0, 1.18124727e-25],
      [1100, 0.9733509322, 0.02664906776, 0.001122599134],
    ],
  ],
  [
    { distribution: 'inverse-gaussian', mean: 1000, cv: 2 },
    1000.0,
    4000000.0,
    [
      [5, 1.97294901e-12, 1.0, 1.005460937e-11],
      [90000, 0.9999999723, 2.773323841e-8, 3.896492263e-12],
    ],
  ],
  [
    { distribution: 'truncated-normal', mu: 100, sigma: 50, lower: 20, upper: 180 },
    100.0,
    1503.408282,
    [
      [21, 0.002531601473, 0.9974683985, 0.002571981538],
      [170, 0.9708475671, 0.02915243288, 0.00336314527],
    ],
  ],
  [
    { distribution: 'gompertz', rate: 0.0001, growth: 0.002 },
    1297.215175,
    260711.6358,
    [
      [1e-9, 1e-13, 1.0, 0.0001],
      [3000, 0.9999999982, 1.825449325e-9, 7.364388188e-11],
    ],
  ],
  [
    { distribution: 'exponentiated-weibull', shape: 3, scale: 900, power: 0.2 },
    372.5080866,
    110693.4546,
    [
      [10, 0.06721317868, 0.9327868213, 0.004032787955],
      [2500, 0.9999999999, 9.830871655e-11, 2.528516373e-12],
    ],
  ],
  [
    { distribution: 'power-law', coefficient: 3e-6, exponent: 2 },
    89.29795116,
    1053.328849,
    [
      [1e-6, 1e-24, 1.0, 3e-18],
      [300, 1.0, 1.879528817e-12, 5.074727805e-13],
    ],
  ],
  [
    { distribution: 'gamma', shape: 2.5, mean: 100 },
    100.0,
    4000.0,
    [
      [1e-6, 2.97354014e-20, 1.0, 7.433850298e-14],
      [2000, 1.0, 5.285148361e-20, 1.282433104e-21],
    ],
  ],
  [
    { distribution: 'uniform', lower: 10, upper: 30 },
    20.0,
    33.33333333,
    [
      [11, 0.05, 0.95, 0.05],
      [28, 0.9, 0.1, 0.05],
    ],
  ],
];

test.each(SCIPY)('%j matches SciPy in both tails', (life, mean, variance, points) => {
  const law = read(life);
  expectClose(law, { mean, variance }, 1e-7);
  for (const [time, cdf, survival, density] of points) {
    expectClose([law.cdf(time), law.survival(time), law.density(time)], [cdf, survival, density], 1e-8);
    expectClose(cdf < 0.5 ? law.quantile(cdf) : law.upperQuantile(survival), time, 1e-8);
  }
});

test('a bathtub hazard sums trapezoids, and may step', () => {
  const points = [
    [0, 0.004],
    [100, 0.001],
    [500, 0.001],
    [500, 0.002],
    [600, 0.004],
  ];
  const law = read({ distribution: 'bathtub', hazard: points.map(([time, rate]) => ({ time, rate })) });
  expectClose(
    [50, 500, 700].map((time) => law.logSurvival(time)),
    [-0.1625, -0.65, -1.35],
  );
  expectClose([law.hazard(550), law.upperQuantile(Math.exp(-0.45))], [0.003, 300]);
});

test('a hazard that dies away leaves units that never fail', () => {
  const law = read({ distribution: 'gompertz', rate: 0.01, growth: -0.02 });
  expectClose(law.survival(1e9), Math.exp(-0.5));
  expect([law.mean, law.quantile(0.5)]).toEqual([Infinity, Infinity]);
});

test.each([
  [{ distribution: 'exponential' }, 'life.rate'],
  [{ distribution: 'weibull', shape: 2, scale: 10, mean: 9 }, 'life.mean'],
  [{ distribution: 'lognormal', mu: 2, sd: 1 }, 'life.sigma'],
  [{ distribution: 'uniform', lower: 2, upper: 2 }, 'life.upper'],
  [{ distribution: 'truncated-normal', mu: -100, sigma: 1 }, 'life.mu'],
  [
    {
      distribution: 'bathtub',
      hazard: [
        { time: 5, rate: 1 },
        { time: 4, rate: 1 },
      ],
    },
    'life.hazard[1].time',
  ],
])('%j is refused at %s', (life, path) => {
  expect(refusedAt(() => read(life))).toBe(path);
});
