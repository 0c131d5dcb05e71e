import type { Distribution } from '../../distributions/distribution.js';
import { logProbabilityBetween } from '../../distributions/expectation.js';
import { sum } from '../../numerics/arithmetic.js';
import { kaplanMeier, type SurvivalStep } from '../../numerics/kaplan-meier.js';

/** `count` units failed in (from, to]: at a known age if the two are equal, and not yet if `to` is Infinity. */
export interface Observation {
  from: number;
  to: number;
  count: number;
}

export function unitsIn(observations: Observation[]): number {
  return sum(observations.map(({ count }) => count));
}

export function failuresIn(observations: Observation[]): Observation[] {
  return observations.filter(({ to }) => to < Infinity);
}

/** The last age at which the units were looked at. */
export function lastSeen({ from, to }: Observation): number {
  return to < Infinity ? to : from;
}

export function logLikelihood(law: Distribution, observations: Observation[]): number {
  let total = 0;
  for (const { from, to, count } of observations) {
    if (from === to) total += count * law.logDensity(to);
    else if (to === Infinity) total += count * law.logSurvival(from);
    // A normal law's mass below zero counts as failing in the first interval.
    else total += count * (from === 0 ? law.logCdf(to) : logProbabilityBetween(law, from, to));
  }
  return total;
}

/** A failure within an interval counts at its end, when it was found. */
export function survivalSteps(observations: Observation[]): SurvivalStep[] {
  return kaplanMeier(
    observations.map((seen) => ({ time: lastSeen(seen), censored: seen.to === Infinity, count: seen.count })),
  );
}
