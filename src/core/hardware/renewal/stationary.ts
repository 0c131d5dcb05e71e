import { countsInWindow, momentsOfCount, tailsOf } from './counts.js';
import { type Moments, MOST_RENEWALS, type Period, roughCount } from './period.js';

export type Stationary = {
  rate: number;
  meanResidualLife: number;
  meanCount?: number;
  countVariance?: number;
  probabilities?: number[];
  windowReliability?: number;
  windowUnreliability?: number;
  /** The upper bound needs a hazard that never falls. */
  windowReliabilityBounds?: { lower: number; upperIfAgeing: number };
};

/** One position, looked at long after it was new. */
export function stationary({ mean, variance, period }: Moments & { period?: Period }, window?: number): Stationary {
  const always = { rate: 1 / mean, meanResidualLife: (mean + variance / mean) / 2 };
  if (window === undefined) return always;
  const meanCount = window / mean;
  const windowReliabilityBounds = { lower: Math.max(0, 1 - meanCount), upperIfAgeing: Math.exp(-meanCount) };
  if (!period || roughCount(period, window) > MOST_RENEWALS) return { ...always, meanCount, windowReliabilityBounds };
  const probabilities = countsInWindow(period, window);
  return {
    ...always,
    meanCount,
    countVariance: momentsOfCount(probabilities).variance,
    probabilities,
    windowReliability: probabilities[0],
    windowUnreliability: tailsOf(probabilities)[0],
    windowReliabilityBounds,
  };
}
