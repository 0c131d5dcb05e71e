import { timesLog } from '../numerics/arithmetic.js';
import { gammaCdf, gammaSurvival, logFactorial } from '../numerics/gamma.js';
import { firstInteger } from '../numerics/roots.js';

export function poissonLogMass(mean: number, count: number): number {
  return timesLog(count, mean) - mean - logFactorial(count);
}

/** P(X ≤ count). */
export function poissonCdf(mean: number, count: number): number {
  return count < 0 ? 0 : gammaSurvival(Math.floor(count) + 1, mean);
}

/** P(X > count). */
export function poissonSurvival(mean: number, count: number): number {
  return count < 0 ? 1 : gammaCdf(Math.floor(count) + 1, mean);
}

/** The smallest count that is not exceeded with this probability. */
export function poissonQuantile(mean: number, probability: number): number {
  return firstInteger((count) => poissonCdf(mean, count) >= probability);
}
