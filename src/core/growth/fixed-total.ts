import { evenlySpaced, logComplement, sum } from '../numerics/arithmetic.js';
import { logBeta } from '../numerics/beta.js';
import { logGamma } from '../numerics/gamma.js';
import { maximiseOnGrid } from '../numerics/optimise.js';
import { findRoot } from '../numerics/roots.js';
import { type Estimate, LARGEST_TOTAL_RATIO, levelWithin, REASONS } from './model.js';
import type { Process } from './process.js';

// What the models share in which the product starts with a fixed number N of defects, and each one found is removed.

/** ln N(N − 1)…(N − found + 1), for a real N = found + remaining. */
export function logOrderings(found: number, remaining: number): number {
  return logGamma(found) - logBeta(found, remaining + 1);
}

/** The time that all defects together spent unfound, given how many are left. `steps` ends with the quiet tail. */
export function exposure(steps: number[]): (remaining: number) => number {
  const found = steps.length - 1;
  const ofOneLeft = sum(steps);
  const ofThoseFound = sum(steps.map((step, index) => (found - index) * step));
  return (remaining) => ofThoseFound + remaining * ofOneLeft;
}

export type TotalSearch = Pick<
  Estimate,
  'status' | 'reason' | 'logLikelihood' | 'total' | 'remaining' | 'remainingBounds'
>;

/** Maximises a log-likelihood over the defects left. `limit` is its value as they grow without end. */
export function searchTotal(found: number, logLikelihood: (remaining: number) => number, limit: number): TotalSearch {
  const valueAt = (logLeft: number): number => logLikelihood(Math.expm1(logLeft));
  const furthest = Math.log(LARGEST_TOTAL_RATIO * found);
  const peak = maximiseOnGrid(valueAt, evenlySpaced(0, furthest, 12));
  const remainingBounds = (drop: number): [number, number] => {
    const excess = (logLeft: number): number => valueAt(logLeft) - (peak.value - drop);
    const crossing = (end: number): number => Math.expm1(findRoot(excess, peak.at, end, 1e-7));
    return [excess(0) >= 0 ? 0 : crossing(0), excess(furthest) >= 0 ? Infinity : crossing(furthest)];
  };
  const common = { logLikelihood: Math.max(peak.value, limit) };
  if (limit >= peak.value - levelWithin(found))
    return { ...common, status: 'no-maximum', reason: REASONS.noTotal('a constant rate') };
  if (peak.at === furthest) return { ...common, status: 'no-maximum', reason: REASONS.hugeTotal };
  const remaining = Math.expm1(peak.at);
  const counts = { ...common, total: found + remaining, remaining, remainingBounds };
  return remaining === 0
    ? { ...counts, status: 'boundary', reason: REASONS.allFound }
    : { ...counts, status: 'converged' };
}

export type Future = Omit<Process, 'foundBy'>;

/** Each of the defects left is found at the same rate. */
export function depletion(remaining: number, rate: number): Future {
  return {
    newWithin: (delay) => -remaining * Math.expm1(-rate * delay),
    intensityAfter: (delay) => rate * remaining * Math.exp(-rate * delay),
    logQuietFor: (delay) => -rate * remaining * delay,
    allFoundAfter: (probability) => (remaining === 0 ? 0 : -logComplement(Math.log(probability) / remaining) / rate),
  };
}

export function steady(rate: number): Future {
  return { newWithin: (delay) => rate * delay, intensityAfter: () => rate, logQuietFor: (delay) => -rate * delay };
}
