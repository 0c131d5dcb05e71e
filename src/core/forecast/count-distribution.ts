import { firstInteger } from '../numerics/roots.js';
import { interpolate, probabilityBelow, safeLog, scenarioAt, SCENARIOS } from './scenarios.js';

/** A distribution over whole numbers of defects. */
export interface CountDistribution {
  /** The smallest count that is not exceeded with probability `level`, 0 < level < 1. */
  quantile(level: number): number;
  probabilityAtMost(count: number): number;
}

const LARGEST_COUNT = 2 ** 50;

/** Points of the trapezoid rule, in standard deviations of the logarithm of a gamma variable. */
const [FIRST_POINT, LAST_POINT, STEP] = [-14, 5, 0.25];
const NEGLIGIBLE = -16;

/** A Poisson count whose mean is uncertain: `means` holds it for each of the SCENARIOS. */
export function mixedPoisson(means: number[]): CountDistribution {
  const logMeans = means.map(safeLog);

  // There are at most k defects when the (k + 1)th event of a unit-rate process, a gamma variable, comes after the
  // mean. Averaging over that variable costs the same for any k, and stays smooth between scenarios.
  const probabilityAtMost = (count: number): number => {
    if (count < 0) return 0;
    if (count >= LARGEST_COUNT) return 1;
    const shape = Math.floor(count) + 1;
    const [centre, deviation] = [Math.log(shape), 1 / Math.sqrt(shape)];
    let [weighted, total] = [0, 0];
    for (let point = FIRST_POINT; point <= LAST_POINT; point += STEP) {
      const offset = point * deviation;
      const logWeight = shape * (offset - Math.expm1(offset));
      if (logWeight < NEGLIGIBLE) continue;
      const weight = Math.exp(logWeight);
      weighted += weight * probabilityBelow(logMeans, centre + offset);
      total += weight;
    }
    return weighted / total;
  };

  const known = new Map<number, number>();
  const remembered = (count: number): number => {
    const probability = known.get(count) ?? probabilityAtMost(count);
    known.set(count, probability);
    return probability;
  };

  // The search goes outwards from the same quantile of the mean, which is seldom far off.
  const quantile = (level: number): number => {
    const guess = Math.min(LARGEST_COUNT, Math.round(Math.exp(interpolate(SCENARIOS, logMeans, scenarioAt(level)))));
    if (remembered(guess) < level) return firstInteger((count) => remembered(count) >= level, guess + 1);
    return guess - firstInteger((fewer) => remembered(guess - fewer - 1) < level);
  };

  return { quantile, probabilityAtMost };
}
