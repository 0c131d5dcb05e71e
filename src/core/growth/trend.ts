import { chiSquare } from '../distributions/gamma.js';
import { evenlySpaced, runningTotals, sum, timesLog } from '../numerics/arithmetic.js';
import { normalSurvival } from '../numerics/normal.js';
import type { Periods } from './periods.js';
import type { Sample } from './sample.js';
import { thinned, thinnedIndices } from './series.js';

export interface LaplacePoint {
  time: number;
  statistic: number;
}

/** Two tests against a constant rate. Their p-values are two-sided. */
export interface Trend {
  /** By the Laplace test, at the 5% level. */
  direction: 'falling' | 'rising' | 'unclear';
  /** Standard normal at a constant rate, and negative when the rate falls. `series` is its value as the history grew. */
  laplace: { statistic: number; pValue: number; series: LaplacePoint[] };
  /** Chi-square at a constant rate, and above its degrees of freedom when the rate falls. */
  milHdbk189: { statistic: number; degreesOfFreedom: number; pValue: number };
}

const SIGNIFICANCE = 0.05;
const FEWEST_DEFECTS = 3;

/** A defect that ends the observation is not at a random place in it, so it is left out. */
export function laplaceOfTimes(times: number[]): LaplacePoint[] {
  const totals = runningTotals(times);
  const pointAt = (time: number, earlier: number): LaplacePoint => ({
    time,
    statistic: (totals[earlier - 1] / earlier / time - 0.5) * Math.sqrt(12 * earlier),
  });
  const atDefects = thinnedIndices(times.length)
    .slice(1)
    .map((index) => pointAt(times[index], index));
  const last = times[times.length - 1];
  const quietSteps = Math.ceil((1 - last) * 20);
  const inQuietTail = evenlySpaced(last, 1, quietSteps + 1).slice(1);
  return [...atDefects, ...inQuietTail.map((time) => pointAt(time, times.length))];
}

/** The score test for a log-linear rate, which for equal periods is the usual grouped Laplace factor. */
export function laplaceOfPeriods({ ends, counts }: Periods): LaplacePoint[] {
  let [found, sumOfMiddles, sumOfCubes] = [0, 0, 0];
  const points = ends.map((end, index) => {
    const length = end - (ends[index - 1] ?? 0);
    found += counts[index];
    sumOfMiddles += counts[index] * (end - length / 2);
    sumOfCubes += length ** 3;
    const variance = (end ** 2 - sumOfCubes / end) / 12;
    return { time: end, statistic: (sumOfMiddles - (found * end) / 2) / Math.sqrt(found * variance) };
  });
  return points.slice(1);
}

/** 2·Σ ln(T / t), and the number of its terms. */
function logRatiosOfTimes(times: number[]): [number, number] {
  const inside = times.at(-1) === 1 ? times.slice(0, -1) : times;
  return [-2 * sum(inside.map(Math.log)), inside.length];
}

/** Each defect counts for the mean of ln(T / t) over its period, which makes the test a little cautious. */
function logRatiosOfPeriods({ ends, counts }: Periods): [number, number] {
  const terms = ends.map((to, index) => {
    const from = ends[index - 1] ?? 0;
    return to > from ? counts[index] * (1 - (timesLog(to, to) - timesLog(from, from)) / (to - from)) : 0;
  });
  return [2 * sum(terms), sum(counts)];
}

/** Null where there is too little to test. */
export function testTrend({ found, span, times, periods, ofTimes }: Sample): Trend | null {
  if (found < FEWEST_DEFECTS) return null;
  const exactTimes = ofTimes && times;
  const series = (exactTimes ? laplaceOfTimes(exactTimes) : thinned(laplaceOfPeriods(periods)))
    .filter(({ statistic }) => Number.isFinite(statistic))
    .map(({ time, statistic }) => ({ time: time * span, statistic }));
  if (series.length === 0) return null;
  const { statistic } = series[series.length - 1];
  const pValue = 2 * normalSurvival(Math.abs(statistic));
  const [logRatios, terms] =
    exactTimes && exactTimes[0] > 0 ? logRatiosOfTimes(exactTimes) : logRatiosOfPeriods(periods);
  const law = chiSquare(2 * terms);
  return {
    direction: pValue >= SIGNIFICANCE ? 'unclear' : statistic < 0 ? 'falling' : 'rising',
    laplace: { statistic, pValue, series },
    milHdbk189: {
      statistic: logRatios,
      degreesOfFreedom: 2 * terms,
      pValue: 2 * Math.min(law.cdf(logRatios), law.survival(logRatios)),
    },
  };
}
