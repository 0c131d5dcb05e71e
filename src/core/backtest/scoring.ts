import { poissonQuantile } from '../distributions/poisson.js';
import { LEVELS, quantilesOf, type Quantiles } from '../forecast/quantiles.js';
import { sum } from '../numerics/arithmetic.js';
import type { Timeline } from '../timeline.js';
import { rewind } from './rewind.js';

export interface Trial {
  quantiles: Quantiles;
  actual: number;
}

/** How a method did over some trials. */
export interface Accuracy {
  trials: number;
  /** Twice the mean quantile loss on ln(1 + count). It rewards ranges that are both right and narrow; lower is better. */
  score: number;
  /** The median's mean miss on the same scale. */
  error: number;
  /** The share of outcomes between p05 and p95. */
  coverage: number;
}

const NAMES = Object.keys(LEVELS) as (keyof Quantiles)[];

const mean = (values: number[]): number => sum(values) / values.length;
const miss = ({ quantiles, actual }: Trial, name: keyof Quantiles): number =>
  Math.log1p(actual) - Math.log1p(quantiles[name]);

function quantileLoss(trial: Trial): number {
  return mean(NAMES.map((name) => Math.max(LEVELS[name] * miss(trial, name), (LEVELS[name] - 1) * miss(trial, name))));
}

export function accuracyOf(trials: Trial[]): Accuracy {
  return {
    trials: trials.length,
    score: 2 * mean(trials.map(quantileLoss)),
    error: mean(trials.map((trial) => Math.abs(miss(trial, 'p50')))),
    coverage: mean(trials.map(({ quantiles, actual }) => Number(quantiles.p05 <= actual && actual <= quantiles.p95))),
  };
}

/** A rising curve can expect any number at all. It scores badly enough at this one. */
const LARGEST_EXPECTED = 1e6;

/** The bands of a method that gives one number, and takes the rest for chance. */
export function poissonBands(expected: number): Quantiles {
  return quantilesOf((level) => (expected > 0 ? poissonQuantile(Math.min(expected, LARGEST_EXPECTED), level) : 0));
}

const NAIVE_DAYS = 30;

/** The naive forecast carries on the rate of the last 30 days, or on a test clock that of the last `horizon`. */
export function naiveExpected(timeline: Timeline, horizon: number): number {
  const since = timeline.end - (timeline.kind === 'timestamps' ? NAIVE_DAYS : horizon);
  const before = since > 0 ? rewind(timeline, since) : { found: 0, end: 0 };
  return ((timeline.found - before.found) * horizon) / (timeline.end - before.end);
}
