import { instantAt, type Timeline } from '../timeline.js';
import { arrivalsOf, sinceStart, totalOf, type Arrivals } from './arrivals.js';
import { earlierReleases, NO_CONTEXT, type ParsedContext } from './context.js';
import { mixedPoisson, type CountDistribution } from './count-distribution.js';
import { growthFan, modelWeights, showsTotal } from './growth-forecast.js';
import { posteriorOf, type Posterior } from './growth-posterior.js';
import { growthWeightOf, kindOf, learnedFan, readingOf, type Learned, type Situation } from './learned-forecast.js';
import { LEARNED } from './learned.js';
import { projectAfter, projectAt } from './project.js';
import { areaUnder, rateAt, timeToSettle, type RateCurve } from './rate-curve.js';
import { curveIn, dyingOut, mixture, type RateFan } from './rate-fan.js';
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

/**
 * Null below ten defects unless there are earlier releases to go by, and on a test clock that has not moved.
 * Cross-validation passes its own `models`.
 */
export function outlookOf(timeline: Timeline, context = NO_CONTEXT, models = LEARNED): Outlook | null {
  const situation = situationOf(timeline, context);
  return situation && outlookFrom(situation, models[kindOf(situation)]);
}

export function situationOf(timeline: Timeline, context: ParsedContext): Situation | null {
  const hasEnough = timeline.found >= FEWEST_DEFECTS;
  if (timeline.kind !== 'timestamps') {
    return hasEnough && timeline.end > 0 ? { arrivals: arrivalsOf(timeline), project: null } : null;
  }
  const now = instantAt(timeline, timeline.end);
  if (!hasEnough && (context.wholeProject || earlierReleases(context, now, 0).length === 0)) return null;
  return { arrivals: arrivalsOf(timeline), project: context.campaign && hasEnough ? null : projectAt(context, now) };
}

export function posteriorFor({ arrivals }: Situation): Posterior | null {
  return totalOf(arrivals) >= FEWEST_DEFECTS ? posteriorOf(sinceStart(arrivals)) : null;
}

/** A smaller weight is not worth the time, nor a mention. */
const LEAST_WEIGHT = 0.005;

function outlookFrom(situation: Situation, learned: Learned): Outlook {
  const { arrivals, project } = situation;
  const reading = readingOf(situation);
  const posterior = posteriorFor(situation);
  const weight = posterior ? growthWeightOf(posterior, situation, learned) : 0;
  const growth = posterior && weight >= LEAST_WEIGHT ? { posterior, weight } : null;
  const trend = learnedFan(reading, learned);
  const isShownByCurves = growth !== null && (!project || weight > 0.5) && showsTotal(growth.posterior);
  const hasEnd = project?.scope !== -1 && (reading.fallen || kindOf(situation) === 'release' || isShownByCurves);
  const ending = (fan: RateFan): RateFan => (hasEnd ? dyingOut(fan) : fan);
  const fan = growth
    ? mixture(ending(trend), ending(growthFan(growth.posterior, arrivals.end - arrivals.start)), weight)
    : ending(trend);
  const curveAt = (level: number): RateCurve => curveIn(fan, scenarioAt(level));
  const curves = SCENARIOS.map((scenario) => curveIn(fan, scenario));
  const next = (horizon: number, delay = 0): CountDistribution =>
    mixedPoisson(curves.map((curve) => areaUnder(curve, delay, delay + horizon)));
  return {
    next,
    remaining: hasEnd ? next(Infinity) : null,
    probabilityRateAtMost: (rate, delay = 0) =>
      probabilityBelow(
        curves.map((curve) => safeLog(rateAt(curve, delay))),
        safeLog(rate),
      ),
    rateQuantile: (level, delay = 0) => rateAt(curveAt(level), delay),
    timeToRate: (rate, level) => timeToSettle(curveAt(level), rate),
    after(delay, level) {
      const later = extended(arrivals, curveAt(level), delay, next(delay).quantile(level));
      return outlookFrom({ arrivals: later, project: project && projectAfter(project, delay) }, learned);
    },
    weights(horizon, delay = 0) {
      const models = growth ? modelWeights(growth.posterior) : [];
      const [rest, earlier] = [1 - (growth?.weight ?? 0), shareOfEarlierReleases(situation, learned, delay, horizon)];
      return {
        models: models.map((each) => ({ ...each, weight: weight * each.weight })),
        recentTrend: rest * (1 - earlier),
        earlierReleases: rest * earlier,
      };
    },
  };
}

/** How far the learned median moves when the other releases' reports double, against when the history's own do. */
function shareOfEarlierReleases(situation: Situation, learned: Learned, delay: number, horizon: number): number {
  const { arrivals, project } = situation;
  if (!project || project.others.length === 0) return 0;
  if (arrivals.batches.length === 0) return 1;
  const logMedian = (changed: Partial<Situation>): number =>
    safeLog(
      areaUnder(curveIn(learnedFan(readingOf({ ...situation, ...changed }), learned), 0), delay, delay + horizon),
    );
  const batches = arrivals.batches.map((batch) => ({ ...batch, count: 2 * batch.count }));
  const others = project.others.map((other) => ({
    ...other,
    found: other.found.concat(other.found).sort((a, b) => a - b),
  }));
  const [plain, ...doubled] = [{}, { arrivals: { ...arrivals, batches } }, { project: { ...project, others } }].map(
    logMedian,
  );
  const [byOwn, byOthers] = doubled.map((value) => Math.abs(value - plain));
  return byOthers / (byOwn + byOthers) || 0;
}

const EXTENSION_STEPS = 16;

/** The arrivals once `count` more have come over `delay`, spread as the curve spreads them. */
function extended({ batches, end, start }: Arrivals, curve: RateCurve, delay: number, count: number): Arrivals {
  const expected = areaUnder(curve, 0, delay);
  const added = Array.from({ length: EXTENSION_STEPS }, (_, step) => {
    const [from, to] = [(delay * step) / EXTENSION_STEPS, (delay * (step + 1)) / EXTENSION_STEPS];
    return { from: end + from, to: end + to, count: (count * areaUnder(curve, from, to)) / expected };
  });
  return { start, batches: [...batches, ...added.filter((batch) => batch.count > 0)], end: end + delay };
}
