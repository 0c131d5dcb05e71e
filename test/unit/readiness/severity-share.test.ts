import { poissonCdf, poissonQuantile } from '../../../src/core/distributions/poisson.js';
import { Share } from '../../../src/core/readiness/severity-share.js';

// The sum over n of poisson.pmf(n, mean) * betabinom.cdf(count, n, a, b).
it.each([
  [0.5, 20.5, 12, 0, 0.7958485],
  [3.5, 17.5, 12, 2, 0.6778904],
  [10.5, 30.5, 400, 100, 0.4989656],
])('thins by beta(%f, %f) a Poisson count of mean %i as SciPy does', (a, b, mean, count, expected) => {
  const all = {
    probabilityAtMost: (total) => poissonCdf(mean, total),
    quantile: (level) => poissonQuantile(mean, level),
  };
  expect(new Share(a, b).thin(all).probabilityAtMost(count)).toBeCloseTo(expected, 2);
});
