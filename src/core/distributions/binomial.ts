import { timesLog } from '../numerics/arithmetic.js';
import { betaCdf, betaQuantile, betaSurvival, betaUpperQuantile, logBeta } from '../numerics/beta.js';

export function binomialLogMass(trials: number, chance: number, count: number): number {
  if (count < 0 || count > trials) return -Infinity;
  const logWays = -Math.log1p(trials) - logBeta(count + 1, trials - count + 1);
  const logMisses = count === trials ? 0 : (trials - count) * Math.log1p(-chance);
  return Math.min(0, logWays + timesLog(count, chance) + logMisses);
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
export function clopperPearson(trials: number, count: number, tail: number): { lower: number; upper: number } {
  return {
    lower: count === 0 ? 0 : betaQuantile(count, trials - count + 1, tail),
    upper: count === trials ? 1 : betaUpperQuantile(count + 1, trials - count, tail),
  };
}
