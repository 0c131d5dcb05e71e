import jStat from 'jstat';
import { logComplement } from './arithmetic.js';
import { continuedFraction } from './continued-fraction.js';
import { findPositiveRoot } from './roots.js';

export function logGamma(x: number): number {
  return x === 1 || x === 2 ? 0 : jStat.gammaln(x);
}

export function logFactorial(count: number): number {
  return logGamma(count + 1);
}

// The regularised incomplete gamma function. Each tail is computed where it is the small one, so it keeps its digits.

function logLowerBySeries(shape: number, x: number): number {
  let term = 1;
  let series = 1;
  for (let index = 1; term > series * Number.EPSILON; index++) series += term *= x / (shape + index);
  return shape * Math.log(x) - x - logGamma(shape + 1) + Math.log(series);
}

function logUpperByFraction(shape: number, x: number): number {
  if (x === Infinity) return -Infinity;
  const fraction = continuedFraction(
    (term) => term * (shape - term),
    (term) => x + 2 * term + 1 - shape,
  );
  return shape * Math.log(x) - x - logGamma(shape) - Math.log(fraction);
}

export function logGammaCdf(shape: number, x: number): number {
  if (x <= 0) return -Infinity;
  return x < shape + 1 ? logLowerBySeries(shape, x) : logComplement(logUpperByFraction(shape, x));
}

export function logGammaSurvival(shape: number, x: number): number {
  if (x <= 0) return 0;
  return x < shape + 1 ? logComplement(logLowerBySeries(shape, x)) : logUpperByFraction(shape, x);
}

/** P(shape, x). */
export function gammaCdf(shape: number, x: number): number {
  return Math.exp(logGammaCdf(shape, x));
}

/** Q(shape, x) = 1 − P(shape, x). */
export function gammaSurvival(shape: number, x: number): number {
  return Math.exp(logGammaSurvival(shape, x));
}

/** The x with P(shape, x) = probability. */
export function gammaQuantile(shape: number, probability: number): number {
  if (probability <= 0) return 0;
  if (probability > 0.5) return gammaUpperQuantile(shape, 1 - probability);
  return findPositiveRoot((x) => logGammaCdf(shape, x) - Math.log(probability), shape);
}

/** The x with Q(shape, x) = tail. */
export function gammaUpperQuantile(shape: number, tail: number): number {
  if (tail <= 0) return Infinity;
  if (tail > 0.5) return gammaQuantile(shape, 1 - tail);
  return findPositiveRoot((x) => Math.log(tail) - logGammaSurvival(shape, x), shape);
}
