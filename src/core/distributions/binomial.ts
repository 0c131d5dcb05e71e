import { timesLog } from '../numerics/arithmetic.js';
import { betaCdf, betaQuantile, betaSurvival, betaUpperQuantile, logBeta } from '../numerics/beta.js';
import type { Interval } from './distribution.js';

/** ln of the binomial coefficient, by way of the beta function, which keeps its digits in a huge population. */
export function logWays(from: number, chosen: number): number {
  return chosen < 0 || chosen > from ? -Infinity : -Math.log1p(from) - logBeta(chosen + 1, from - chosen + 1);
}

export function binomialLogMass(trials: number, chance: number, count: number): number {
  if (count < 0 || count > trials) return -Infinity;
  const logMisses = count === trials ? 0 : (trials - count) * Math.log1p(-chance);
  return Math.min(0, logWays(trials, count) + timesLog(count, chance) + logMisses);
}

/** P(X ≤ count). */
export function binomialCdf(trials: number, chance: number, count: number): number {
  if (count < 0) return 0;
  return count >= trials ? 1 : betaSurvival(count + 1, trials - count, chance);
}

/** P(X > count). */
export function binomialSurvival(trials: number, chance: number, count: number): number {
  if (count < 0) return 1;
  return count >= trials ? 0 : betaCdf(count + 1, trials - count, chance);
}

/** Exact limits on the chance of an event seen `count` times. Each limit is wrong with probability at most `tail`. */
export function clopperPearson(trials: number, count: number, tail: number): Interval {
  return {
    lower: count === 0 ? 0 : betaQuantile(count, trials - count + 1, tail),
    upper: count === trials ? 1 : betaUpperQuantile(count + 1, trials - count, tail),
  };
}
