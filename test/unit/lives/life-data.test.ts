import { column, element, expectClose, lifeData, refusedAt, warningsOf } from './support.js';

const failures = [1450, 2300, 3050, 3600, 4100, 4480, 5200, 5650, 6100, 6900, 7400, 7850, 8600, 9300];
const suspensions = [
  { time: 3000, count: 4 },
  { time: 6000, count: 3 },
  { time: 10000, count: 6 },
];
const inspected = [
  { from: 500, to: 2000, count: 2 },
  { from: 4000, to: 8000 },
];
const limits = ({ lower, upper }) => [lower, upper];

const SCIPY_FITS = [
  ['exponential', [9.7525304e-5], -151.0893865],
  ['weibull', [1.6992765, 8833.0262], -148.4736296],
  ['lognormal', [8.8329301, 0.83093007], -148.6662575],
  ['normal', [7357.6751, 3877.5886], -150.2406338],
  ['gamma', [2.1943779, 8219.6966], -148.4430213],
  ['inverse-gaussian', [9910.6033, 1.0072359], -148.9835653],
  ['rayleigh', [6118.492], -148.8001428],
  ['truncated-normal', [6711.5877, 5007.4543], -148.8463747],
  ['gompertz', [4.4900187e-5, 0.00018029021], -149.0218103],
  ['exponentiated-weibull', [1.2111561, 6592.881, 1.6720242], -148.4458004],
];

test.each(SCIPY_FITS)(
  '%s on exact, interval and suspended lives matches SciPy',
  (family, parameters, logLikelihood) => {
    const { best } = lifeData('fit', { failures: [...failures, ...inspected], suspensions, distributions: [family] });
    expectClose([Object.values(best.parameters), best.logLikelihood], [parameters, logLikelihood]);
  },
);

test.each([
  [
    'half',
    { failures, suspensions },
    [
      [1.35621, 2.83974],
      [7640.2, 12423.5],
      [1825.51, 4319.76],
    ],
  ],
  [
    'nearly all',
    { failures: [310, 520, 700, 880, 950], units: 10000, endTime: 1000 },
    [
      [0.916312, 4.07926],
      [6352.26, 4172720],
      [3637.63, 364271],
    ],
  ],
])('intervals match SciPy’s profile likelihood when %s survive', (_, data, expected) => {
  const { intervals, b10Interval } = lifeData('fit', { ...data, distributions: ['weibull'] }).best;
  expectClose([intervals.shape, intervals.scale, b10Interval].map(limits), expected, 0.005);
});

test('fits come best first, and each can be pasted into a document as a life', () => {
  const { fits } = lifeData('fit', {
    failures,
    suspensions,
    missionTime: 3000,
    distributions: ['exponential', 'gamma', 'weibull'],
  });
  expect(column(fits, 'distribution')).toEqual(['gamma', 'weibull', 'exponential']);
  for (const { distribution, parameters, reliability } of fits)
    expectClose(element('life', { life: { distribution, ...parameters }, missionTime: 3000 }).reliability, reliability);
});

test('a known shape gives a Weibull scale from one failure', () => {
  const { best } = lifeData('fit', {
    failures: [300],
    units: 5,
    endTime: 400,
    distributions: ['weibull'],
    weibullShape: 2,
  });
  expectClose(best.parameters, { shape: 2, scale: Math.sqrt(300 ** 2 + 4 * 400 ** 2) });
});

test('data that cannot determine a law say so', () => {
  expect(lifeData('fit', { failures: [70, 70, 70], distributions: ['weibull', 'normal'] })).toMatchObject({
    best: null,
    notFitted: ['weibull', 'normal'],
  });
  expect(warningsOf({ kind: 'life-data', failures: [], units: 9, endTime: 100 })).toEqual(['not-fitted']);
  expect(
    lifeData('grouped', { units: 9, edges: [0, 1, 2], failures: [4, 5], distributions: ['weibull'] }).best,
  ).toBeNull();
});

test('a short test of many units warns that the mean life is unknown', () => {
  const document = {
    kind: 'life-data',
    failures: [310, 520, 700, 880, 950],
    units: 10000,
    endTime: 1000,
    distributions: ['weibull', 'lognormal'],
  };
  expect(warningsOf(document)).toEqual(['few-failures', 'laws-disagree', 'extrapolated']);
});

test('Kaplan–Meier and the life table allow for withdrawals', () => {
  const { kaplanMeier } = lifeData('fit', { failures: [1, 3], suspensions: [2, 4], distributions: [] });
  const { intervals } = lifeData('grouped', {
    units: 4,
    edges: [0, 2, 4],
    failures: [1, 1],
    suspensions: [1, 0],
    distributions: [],
  });
  expectClose(
    [column(kaplanMeier, 'survival'), column(intervals, 'reliability')],
    [
      [0.75, 0.375],
      [0.75, 0.375],
    ],
  );
});

test('exponential limits match chi-square tables', () => {
  const [byTime, byCount] = [{ exposure: 1000 }, { failures: 5 }].map((stop) =>
    lifeData('exponential-test', { stop, failures: 5, exposure: 1000 }),
  );
  expectClose(limits(byTime.rateInterval), [3.9403 / 2000, 21.0261 / 2000], 1e-5);
  expectClose(limits(byCount.rateInterval), [3.9403 / 2000, 18.307 / 2000], 1e-5);
});

test('a test without failures gives a limit and a warning', () => {
  const test = { units: 10, replacement: false, stop: { time: 100 }, failures: 0 };
  expectClose(lifeData('exponential-test', test), { mtbf: null, mtbfLowerLimit: 1000 / Math.LN10 });
  expect(warningsOf({ kind: 'life-data', method: 'exponential-test', ...test })).toEqual(['no-failures']);
});

test('two quantiles, and an observed hazard, recover the law that they came from', () => {
  const quantiles = [50, 150].map((time) => ({ time, failed: -Math.expm1(-((time / 100) ** 1.7)) }));
  expectClose(lifeData('weibull-quantiles', { quantiles }), { shape: 1.7, scale: 100 });
  expectClose(lifeData('wear-out-from-hazard', { hazard: 9.005211168e-5 / 0.9362464325, testTime: 2000 }).mttf, 10000);
});

test.each([
  ['fit', { failures: [5, -1] }, 'failures[1]'],
  ['fit', { failures: [{ from: 5, to: 4 }] }, 'failures[0].to'],
  ['fit', { failures: [5, 6], units: 9 }, 'endTime'],
  ['fit', { failures: [5, 6], units: 1 }, 'units'],
  ['grouped', { units: 5, edges: [0, 1, 2], failures: [3, 3] }, 'failures[1]'],
  ['grouped', { units: 5, edges: [0, 2, 2], failures: [1, 1] }, 'edges[2]'],
  ['exponential-test', { stop: {}, failures: 1 }, 'stop'],
  ['exponential-test', { stop: { time: 10 }, failureTimes: [11] }, 'failureTimes'],
  ['exponential-test', { stop: { failures: 3 }, failures: 3 }, 'endTime'],
  ['exponential-test', { stop: { time: 10 }, failures: 3, exposure: 99 }, 'exposure'],
])('%s refuses %j at %s', (method, fields, path) => {
  expect(refusedAt(() => lifeData(method, fields))).toBe(path);
});
