import { clopperPearson } from '../../distributions/binomial.js';
import type { Interval } from '../../distributions/distribution.js';
import { poissonCdf, poissonSurvival } from '../../distributions/poisson.js';
import { gammaQuantile, gammaUpperQuantile } from '../../numerics/gamma.js';
import type { DocumentOf } from '../../reports/methods.js';
import { ifGiven } from '../../reports/presenting.js';
import type { recordFields, TestRecord } from './test-record.js';

type Plan = DocumentOf<typeof recordFields>;

/** The total time on test at which the plan stops: Infinity if it has none, undefined if that is left to chance. */
function exposureLimit({ units, replacement, stop }: Plan): number | undefined {
  if (stop.time === undefined) return stop.exposure ?? Infinity;
  return replacement ? units * stop.time : undefined;
}

export type RateEstimates = {
  rate: number;
  unbiasedRate: number | null;
  rateFromSurvivors?: number;
  midpointRate?: number;
};

export function estimateRate(plan: Plan, { failures, exposure, stoppedBy, endTime = 0 }: TestRecord): RateEstimates {
  const fromCounts =
    stoppedBy === 'time' && !plan.replacement
      ? {
          rateFromSurvivors: Math.abs(Math.log1p(-failures / plan.units)) / endTime,
          midpointRate: failures / ((plan.units - failures / 2) * endTime),
        }
      : undefined;
  if (exposure === undefined) return { rate: fromCounts?.rateFromSurvivors ?? 0, unbiasedRate: null, ...fromCounts };
  const hasUnbiased = exposureLimit(plan) !== undefined && lastFailure(plan) > 1;
  const counted = stoppedBy === 'failures' ? failures - 1 : failures;
  return { rate: failures / exposure, unbiasedRate: hasUnbiased ? counted / exposure : null, ...fromCounts };
}

/** Limits on the rate, each wrong with probability at most `tail`. */
export function rateLimits(
  { units }: Plan,
  { failures, exposure, stoppedBy, endTime = 0 }: TestRecord,
  tail: number,
): Interval {
  if (exposure === undefined) {
    const { lower, upper } = clopperPearson(units, failures, tail);
    return { lower: -Math.log1p(-lower) / endTime, upper: -Math.log1p(-upper) / endTime };
  }
  return {
    lower: failures === 0 ? 0 : gammaQuantile(failures, tail) / exposure,
    upper: gammaUpperQuantile(stoppedBy === 'failures' ? failures : failures + 1, tail) / exposure,
  };
}

/** The minimum-variance unbiased estimate of reliability, where the plan has one for this time. */
export function unbiasedReliability(
  plan: Plan,
  { failures, exposure = 0, stoppedBy }: TestRecord,
  time: number,
): number | null {
  if (time >= (exposureLimit(plan) ?? 0)) return null;
  return time < exposure ? (1 - time / exposure) ** (stoppedBy === 'failures' ? failures - 1 : failures) : 0;
}

export type Precision = { rateVariance: number | null; stopsOnFailures?: number; reliabilityVariance?: number };

/** How the plan's estimates scatter if the true rate is `rate`. */
export function precisionAt(plan: Plan, rate: number, missionTime?: number): Precision {
  const [limit, last] = [exposureLimit(plan), lastFailure(plan)];
  if (limit === undefined) {
    const expectedFailures = Math.min(last, plan.units * -Math.expm1(-rate * (plan.stop.time ?? 0)));
    return { rateVariance: rate === 0 ? 0 : rate ** 2 / expectedFailures };
  }
  if (last === Infinity) {
    const reliabilityVariance = ifGiven(
      missionTime !== undefined && missionTime < limit ? missionTime : undefined,
      (time) => Math.exp(-rate * time * (2 - time / limit)) * -Math.expm1((-rate * time ** 2) / limit),
    );
    return { rateVariance: rate / limit, reliabilityVariance };
  }
  if (limit === Infinity) return { rateVariance: last > 2 ? rate ** 2 / (last - 2) : null, stopsOnFailures: 1 };
  const expected = rate * limit;
  const byTime = (rate / limit) * poissonCdf(expected, last - 2);
  return {
    rateVariance: last > 2 ? byTime + (rate ** 2 * poissonSurvival(expected, last - 3)) / (last - 2) : null,
    stopsOnFailures: poissonSurvival(expected, last - 1),
  };
}

/** Without replacement a test also ends when its units run out. */
function lastFailure({ stop, units, replacement }: Plan): number {
  return stop.failures ?? (replacement ? Infinity : units);
}
