import { analyze, type AnalyzeOptions } from '../../../src/core/analyze.js';
import { poissonQuantile } from '../../../src/core/distributions/poisson.js';
import type { History } from '../../../src/core/history.js';
import { gammaCdf, logGamma } from '../../../src/core/numerics/gamma.js';
import { normalCdf, normalDensity } from '../../../src/core/numerics/normal.js';
import type { Random } from '../../../src/core/numerics/random.js';
import { findPositiveRoot } from '../../../src/core/numerics/roots.js';

const { exp, log } = Math;

export function fitOf(model: string, history: History, options: AnalyzeOptions = {}) {
  return analyze(history, { ...options, models: [model] }).fits[0];
}

export function expectNear(actual, expected: number, relative = 1e-6) {
  expect(actual).toEqual(expect.any(Number));
  expect(Math.abs(actual / expected - 1)).toBeLessThan(relative);
}

export function intervalsOf(times: number[], end = times.at(-1)) {
  const intervals = times.map((time, index) => time - (times[index - 1] ?? 0));
  return { kind: 'intervals' as const, intervals, quietTail: end - times.at(-1) };
}

export function timestampsOf(days: number[], end: number) {
  const dateOf = (day: number) => new Date(Date.UTC(2026, 0, 1) + day * 86_400_000).toISOString();
  return { kind: 'timestamps' as const, found: days.map(dateOf), asOf: dateOf(end) };
}

const smallest = { cdf: (z) => -Math.expm1(-exp(z)), density: (z) => exp(z - exp(z)) };
const largest = { cdf: (z) => exp(-exp(-z)), density: (z) => exp(-z - exp(-z)) };
const logistic = { cdf: (z) => 1 / (1 + exp(-z)), density: (z) => 1 / (2 + exp(z) + exp(-z)) };
const normal = { cdf: normalCdf, density: normalDensity };

const truncated = ({ cdf, density }, location, scale) => ({
  cdf: (t) => (cdf((t - location) / scale) - cdf(-location / scale)) / (1 - cdf(-location / scale)),
  density: (t) => density((t - location) / scale) / scale / (1 - cdf(-location / scale)),
});
const logged = ({ cdf, density }, location, scale) => ({
  cdf: (t) => cdf((log(t) - location) / scale),
  density: (t) => density((log(t) - location) / scale) / scale / t,
});

/** Each law as a textbook writes it, in the parameters that a fit reports. */
export const LAWS = {
  'goel-okumoto': ({ b }) => ({ cdf: (t) => 1 - exp(-b * t), density: (t) => b * exp(-b * t) }),
  rayleigh: ({ b }) => ({
    cdf: (t) => 1 - exp(-((b * t) ** 2) / 2),
    density: (t) => b * b * t * exp(-((b * t) ** 2) / 2),
  }),
  'delayed-s': ({ b }) => ({ cdf: (t) => 1 - (1 + b * t) * exp(-b * t), density: (t) => b * b * t * exp(-b * t) }),
  pareto: ({ shape, scale }) => ({
    cdf: (t) => 1 - (1 + t / scale) ** -shape,
    density: (t) => (shape / scale) * (1 + t / scale) ** (-shape - 1),
  }),
  gamma: ({ shape, rate }) => ({
    cdf: (t) => gammaCdf(shape, rate * t),
    density: (t) => rate * exp((shape - 1) * log(rate * t) - rate * t - logGamma(shape)),
  }),
  'inflection-s': ({ location, scale }) => truncated(logistic, location, scale),
  gompertz: ({ location, scale }) => truncated(smallest, location, scale),
  'truncated-gumbel': ({ location, scale }) => truncated(largest, location, scale),
  'truncated-normal': ({ mu, sigma }) => truncated(normal, mu, sigma),
  weibull: ({ shape, scale }) => logged(smallest, log(scale), 1 / shape),
  frechet: ({ shape, scale }) => logged(largest, log(scale), 1 / shape),
  'log-logistic': ({ shape, scale }) => logged(logistic, log(scale), 1 / shape),
  lognormal: ({ mu, sigma }) => logged(normal, mu, sigma),
};

export const TRUE_PARAMETERS = {
  'goel-okumoto': { b: 0.03 },
  rayleigh: { b: 0.025 },
  'delayed-s': { b: 0.05 },
  pareto: { shape: 1.5, scale: 8 },
  gamma: { shape: 3, rate: 0.07 },
  'inflection-s': { location: 40, scale: 18 },
  gompertz: { location: 60, scale: 35 },
  'truncated-gumbel': { location: 35, scale: 20 },
  'truncated-normal': { mu: 40, sigma: 30 },
  weibull: { shape: 1.5, scale: 50 },
  frechet: { shape: 2, scale: 25 },
  'log-logistic': { shape: 2.5, scale: 35 },
  lognormal: { mu: 3.4, sigma: 0.7 },
};

export const END = 100;

/** The defects that a model's own process shows by `END`, and the number it has yet to show. */
export function simulate(model: string, meanTotal: number, random: Random) {
  const { cdf } = LAWS[model](TRUE_PARAMETERS[model]);
  const shares = Array.from({ length: poissonQuantile(meanTotal, random()) }, random);
  const times = shares.filter((share) => share < cdf(END)).map((share) => findPositiveRoot((t) => cdf(t) - share, 30));
  return { times: times.sort((a, b) => a - b), left: shares.length - times.length };
}
