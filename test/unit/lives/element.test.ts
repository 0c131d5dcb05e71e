import { element, expectClose, exponential, normal, refusedAt, warningsOf, weibull } from './support.js';

test('a tiny probability of failure keeps its digits', () => {
  const results = element('life', { modes: { a: weibull(3, 1e8), b: exponential(1e-24) }, missionTime: 1, age: 1 });
  expectClose(results, { unreliability: 2e-24, conditionalUnreliability: 8e-24 });
  expectClose(
    element('fleet', { life: exponential(1e-12), missionTime: 1, required: 1, units: 2 }).shortfallProbability,
    1e-24,
  );
});

test('percentiles and the life left follow their closed forms', () => {
  const results = element('life', { life: exponential(0.01), age: 5000, percentiles: [10], targetReliability: 0.9 });
  const b10 = -100 * Math.log(0.9);
  expectClose(results, { meanResidualLife: 100, timeToTarget: b10, percentiles: [{ time: b10 }] });
  // For shape 2 and rate 1 it is (2 + t) / (1 + t).
  expectClose(element('life', { life: { distribution: 'gamma', shape: 2, rate: 1 }, age: 0.25 }).meanResidualLife, 1.8);
});

test('doubtful laws are warned of', () => {
  expect(warningsOf({ kind: 'element', life: normal(10, 5) })).toEqual(['negative-lives']);
  expect(warningsOf({ kind: 'element', life: { distribution: 'gompertz', rate: 1, growth: -1 } })).toEqual([
    'never-fails',
  ]);
});

// From SciPy: P(3), P(≤ 3), P(≥ 3), mean and variance.
test.each([
  [{ distribution: 'binomial', trials: 20, probability: 1e-9 }, [1.13999998e-24, 1.0, 1.13999999e-24, 2e-8, 2e-8]],
  [{ distribution: 'poisson', mean: 2.5 }, [0.213763017, 0.757576133, 0.456186884, 2.5, 2.5]],
  [
    { distribution: 'hypergeometric', lot: 1000000, marked: 10, sample: 50 },
    [1.41074001e-11, 1.0, 1.41085606e-11, 0.0005, 0.0004999705],
  ],
  [
    { distribution: 'negative-binomial', successes: 4, probability: 0.7 },
    [0.129654, 0.873964, 0.25569, 1.71428571, 2.44897959],
  ],
  [{ distribution: 'geometric', probability: 0.2 }, [0.1024, 0.5904, 0.512, 4.0, 20.0]],
  [{ distribution: 'discrete-uniform', largest: 8 }, [0.125, 0.375, 0.75, 4.5, 5.25]],
  [{ distribution: 'logarithmic', probability: 0.3 }, [0.0949633853, 0.879864835, 0.21509855, 1.93802827, 2.70414066]],
])('the count %j matches SciPy', (count, expected) => {
  const { probability, atMost, atLeast, mean, variance } = element('count', { count, value: 3 });
  expectClose([probability, atMost, atLeast, mean, variance], expected);
});

test('a multinomial split counts its orders', () => {
  const outcomes = [0.5, 0.3, 0.2].map((probability, index) => ({ probability, count: index === 0 ? 2 : 1 }));
  expectClose(element('multinomial', { outcomes }).probability, 12 * 0.25 * 0.3 * 0.2);
});

test.each([
  ['life', {}, 'life'],
  ['life', { life: weibull(-1, 5) }, 'life.shape'],
  ['life', { modes: { wear: { distribution: 'weibull', shape: 2 } } }, 'modes.wear.scale'],
  ['life', { life: weibull(5, 1), age: 100 }, 'age'],
  ['fleet', { reliability: 0, required: 1, targetProbability: 0.5 }, 'targetProbability'],
  ['count', { count: { distribution: 'hypergeometric', lot: 5, marked: 6, sample: 1 } }, 'count.marked'],
])('%s refuses %j at %s', (method, fields, path) => {
  expect(refusedAt(() => element(method, fields))).toBe(path);
});
