import type { Timeline } from '../timeline.js';
import { arrivalsOf, type Arrivals } from './arrivals.js';
import { mixedPoisson, type CountDistribution } from './count-distribution.js';
import { NO_CONTEXT, type ParsedContext } from './context.js';
import type { Features } from './features.js';
import { LEARNED } from './learned.js';
import { inputsOf, knotRates, logRateIn, type Model } from './model.js';
import { featuresAllowingForPlateau } from './plateau.js';
import { areaUnder, rateAt, timeToSettle, type RateCurve } from './rate-curve.js';
import { probabilityBelow, safeLog, scenarioAt, SCENARIOS } from './scenarios.js';

export type { CountDistribution };

export const FEWEST_DEFECTS = 10;

/** What a forecast rests on. The weights add up to 1. */
export interface Weights {
  /** The growth models, heaviest first. */
  models: { model: string; weight: number }[];
  recentTrend: number;
  earlierReleases: number;
}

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
  /** What `next` rests on. */
  weights(horizon: number, delay?: number): Weights;
}

/** Null below ten defects, and on a test clock that has not moved. Cross-validation passes its own `models`. */
export function outlookOf(timeline: Timeline, _context: ParsedContext = NO_CONTEXT, models = LEARNED): Outlook | null {
  const hasClock = timeline.kind === 'timestamps' || timeline.end > 0;
  if (timeline.found < FEWEST_DEFECTS || !hasClock) return null;
  const arrivals = arrivalsOf(timeline);
  return outlookFrom(arrivals, models[arrivals.clock]);
}

function outlookFrom(arrivals: Arrivals, model: Model): Outlook {
  const features = featuresAllowingForPlateau(arrivals);
  const curveIn = rateCurves(features, model);
  const curveAt = (level: number): RateCurve => curveIn(scenarioAt(level));
  const curves = SCENARIOS.map(curveIn);
  const next = (horizon: number, delay = 0): CountDistribution =>
    mixedPoisson(curves.map((curve) => areaUnder(curve, delay, delay + horizon)));
  return {
    next,
    weights: () => ({ models: [], recentTrend: 1, earlierReleases: 0 }),
    remaining: features.fallen ? next(Infinity) : null,
    probabilityRateAtMost: (rate, delay = 0) =>
      probabilityBelow(
        curves.map((curve) => safeLog(rateAt(curve, delay))),
        safeLog(rate),
      ),
    rateQuantile: (level, delay = 0) => rateAt(curveAt(level), delay),
    timeToRate: (rate, level) => timeToSettle(curveAt(level), rate),
    after: (delay, level) => outlookFrom(extended(arrivals, curveAt(level), delay, next(delay).quantile(level)), model),
  };
}

/** When a fallen rate reaches 0, as a multiple of the last knot's time. */
const DYING_OUT = 1.5;

/** The future rate in any scenario. Beyond the last knot a rate that has fallen dies out, and any other goes on. */
function rateCurves({ unit, level, values, fallen }: Features, model: Model): (scenario: number) => RateCurve {
  const atKnots = knotRates(model, inputsOf(model.ranges, values));
  const knots = model.knots.map(({ time }) => time * unit);
  if (fallen) knots.push(DYING_OUT * knots[knots.length - 1]);
  return (scenario) => {
    const rates = atKnots.map((rate) => Math.exp(level + logRateIn(rate, scenario)) / unit);
    return { knots, rates: fallen ? [...rates, 0] : rates };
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
