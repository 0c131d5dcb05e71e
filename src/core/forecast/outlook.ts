import type { Timeline } from '../timeline.js';
import { arrivalsOf, fadedCount, type Arrivals } from './arrivals.js';
import { mixedPoisson, type CountDistribution } from './count-distribution.js';
import { featuresOf } from './features.js';
import { areaUnder, rateAt, timeToSettle, type RateCurve } from './rate-curve.js';
import { probabilityBelow, safeLog, scenarioAt, SCENARIOS } from './scenarios.js';

export type { CountDistribution };

export const FEWEST_DEFECTS = 10;

/** What is expected after the end of a history. Times are on its clock, counted from its end. */
export interface Outlook {
  /** New defects within `horizon`, in a window that starts after `delay`. */
  next(horizon: number, delay?: number): CountDistribution;
  /** Defects still to come; null until the rate has really fallen. */
  remaining: CountDistribution | null;
  /** The probability that, after `delay`, defects arrive at `rate` per unit of time or less. */
  probabilityRateAtMost(rate: number, delay?: number): number;
  /** The rate that, after `delay`, is not exceeded with probability `level`. */
  rateQuantile(level: number, delay?: number): number;
  /** The time by which the rate has settled at `rate` or less with probability `level`; null if there is none. */
  timeToRate(rate: number, level: number): number | null;
  /**
   * The outlook that will be given after `delay` if defects arrive along the `level` quantile until then. A rule that
   * it meets at levels up to p will be met on that day with a probability of about p.
   */
  after(delay: number, level: number): Outlook;
}

/** Null below ten defects, and on a test clock that has not moved. */
export function outlookOf(timeline: Timeline): Outlook | null {
  const hasClock = timeline.kind === 'timestamps' || timeline.end > 0;
  return timeline.found >= FEWEST_DEFECTS && hasClock ? outlookFrom(arrivalsOf(timeline)) : null;
}

function outlookFrom(arrivals: Arrivals): Outlook {
  const { unit, level, values } = featuresOf(arrivals);
  const scale = arrivals.clock === 'calendar' ? 200 : unit;
  const { now, peak } = fadedCount(arrivals, scale / 4);
  const fallen = now < 0.5 * peak;
  const steps = [0, 0.25, 1, 2, 4, 8];
  const curveOf = (scenario: number): RateCurve => ({
    knots: steps.map((step) => step * scale),
    rates: steps.map((step) =>
      fallen && step === 8 ? 0 : Math.exp(level + values[0] - 0.2 - step + (0.4 + step / 8) * scenario) / unit,
    ),
  });
  const curves = SCENARIOS.map(curveOf);
  const next = (horizon: number, delay = 0): CountDistribution =>
    mixedPoisson(curves.map((curve) => areaUnder(curve, delay, delay + horizon)));
  return {
    next,
    remaining: fallen ? next(Infinity) : null,
    probabilityRateAtMost: (rate, delay = 0) =>
      probabilityBelow(
        curves.map((curve) => safeLog(rateAt(curve, delay))),
        safeLog(rate),
      ),
    rateQuantile: (level, delay = 0) => rateAt(curveOf(scenarioAt(level)), delay),
    timeToRate: (rate, level) => timeToSettle(curveOf(scenarioAt(level)), rate),
    after: (delay, level) =>
      outlookFrom(extended(arrivals, curveOf(scenarioAt(level)), delay, next(delay).quantile(level))),
  };
}

const EXTENSION_STEPS = 16;

/** The arrivals once `count` more have come over `delay`, spread as the curve spreads them. */
function extended({ clock, batches, end }: Arrivals, curve: RateCurve, delay: number, count: number): Arrivals {
  const expected = areaUnder(curve, 0, delay);
  const added = Array.from({ length: EXTENSION_STEPS }, (_, step) => {
    const [from, to] = [(delay * step) / EXTENSION_STEPS, (delay * (step + 1)) / EXTENSION_STEPS];
    return { from: end + from, to: end + to, count: (count * areaUnder(curve, from, to)) / expected };
  });
  return { clock, batches: [...batches, ...added.filter((batch) => batch.count > 0)], end: end + delay };
}
