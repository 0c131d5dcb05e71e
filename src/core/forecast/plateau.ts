import { sum } from '../numerics/arithmetic.js';
import { totalOf, type Arrivals } from './arrivals.js';

/** The share of the time since the peak that is left to the fall. The rest may be a plateau. */
const FALL_SHARE = 0.2;

/** Fewer defects cannot be told from one cluster of reports. */
const FEWEST_DEFECTS = 10;

/** The log-likelihood ratio of a steady rate against one that falls as 1 / (time since the peak), over the latest stretch. */
export function plateauEvidence({ batches, end }: Arrivals, peakTime: number): number {
  const start = peakTime + FALL_SHARE * (end - peakTime);
  const later = batches.filter(({ from }) => from > start);
  if (totalOf({ batches: later }) < FEWEST_DEFECTS) return 0;
  const steadyDensity = 1 / (end - start);
  const fallingDensity = (time: number): number => 1 / ((time - peakTime) * Math.log(1 / FALL_SHARE));
  return sum(later.map(({ from, to, count }) => count * Math.log(steadyDensity / fallingDensity((from + to) / 2))));
}
