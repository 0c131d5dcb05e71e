import { InputError } from '../input-error.js';
import type { Timeline } from '../timeline.js';
import type { Warning } from '../warning.js';
import { basisOf, type Basis } from './basis.js';
import { NO_CONTEXT } from './context.js';
import { FEWEST_DEFECTS, type CountDistribution, type Outlook } from './outlook.js';
import { quantilesOf, type Quantiles } from './quantiles.js';
import { headlineOutlook, NO_EFFORT_LOG } from './setting.js';

/** Times are on the history's clock (days, for timestamps), counted from its end. Rates are per unit of that clock. */
export interface Forecast {
  horizon: number;
  /** New defects within the horizon. */
  next: Quantiles;
  /** Defects still to come; null until the rate has really fallen. */
  remaining: Quantiles | null;
  /** New defects by each of even steps from now to the horizon. */
  fan: ({ time: number } & Quantiles)[];
  /** The rate at which defects arrive now. */
  rate: Quantiles;
  /** When the rate will have settled at some lower rates: 0 if it has, null if that is not in sight. */
  milestones: { rate: number; time: Quantiles<number | null> }[];
  /** What `next` rests on. */
  basis: Basis;
  /** Whether recorded effort is the clock, so that a day is a full test day. */
  inTestDays: boolean;
}

const DEFAULT_DAYS = 90;
const DEFAULT_SHARE_OF_TEST = 1 / 5;
const FAN_STEPS = 20;

/** One a day, one a week and one a month. */
const CALENDAR_MILESTONES = [1, 1 / 7, 1 / 30];
const SHARES_OF_PRESENT_RATE = [1 / 2, 1 / 5, 1 / 10];

/** The horizon that was asked for, or else 90 days, or on a test clock a fifth of the time observed. */
export function horizonFor(timeline: Timeline, asked?: number): number {
  if (asked === undefined) return timeline.kind === 'timestamps' ? DEFAULT_DAYS : timeline.end * DEFAULT_SHARE_OF_TEST;
  if (!Number.isFinite(asked) || asked <= 0) throw InputError.at('horizon', 'must be a number above 0');
  return asked;
}

export function forecastTimeline(
  timeline: Timeline,
  askedHorizon?: number,
  context = NO_CONTEXT,
  log = NO_EFFORT_LOG,
): { forecast: Forecast | null; warnings: Warning[] } {
  const horizon = horizonFor(timeline, askedHorizon);
  const { outlook, effort } = headlineOutlook(timeline, context, log);
  if (!outlook) return { forecast: null, warnings: [whyNoForecast(timeline)] };
  const rate = quantilesOf((level) => outlook.rateQuantile(level));
  const milestones =
    timeline.kind === 'timestamps' ? CALENDAR_MILESTONES : SHARES_OF_PRESENT_RATE.map((share) => share * rate.p50);
  return {
    forecast: {
      horizon,
      next: countQuantiles(outlook.next(horizon)),
      remaining: outlook.remaining && countQuantiles(outlook.remaining),
      fan: fanOf(outlook, horizon),
      rate,
      milestones: milestones.map((rate) => ({ rate, time: quantilesOf((level) => outlook.timeToRate(rate, level)) })),
      basis: basisOf(outlook.weights(horizon), effort !== null),
      inTestDays: effort !== null,
    },
    warnings: outlook.remaining ? [] : [context.wholeProject ? GOES_ON : RATE_NOT_FALLEN],
  };
}

export function countQuantiles(distribution: CountDistribution): Quantiles {
  return quantilesOf((level) => distribution.quantile(level));
}

function fanOf(outlook: Outlook, horizon: number): Forecast['fan'] {
  return Array.from({ length: FAN_STEPS + 1 }, (_, step) => {
    const time = horizon * (step / FAN_STEPS);
    return { time, ...countQuantiles(outlook.next(time)) };
  });
}

const RATE_NOT_FALLEN: Warning = {
  code: 'remaining-unknown',
  message:
    'It is too early to tell how many defects remain: the rate at which they are found has not clearly fallen. ' +
    'Go by the forecast of new defects.',
};

export const GOES_ON: Warning = {
  code: 'remaining-unknown',
  message:
    'A whole project has no number of defects remaining, as each release brings new ones. Ask it of one release.',
};

function whyNoForecast({ found }: Timeline): Warning {
  const message =
    found < FEWEST_DEFECTS
      ? `A forecast needs at least ${FEWEST_DEFECTS} defects, and this history has ${found}.`
      : 'A forecast needs some test time, and every interval of this history is 0.';
  return { code: 'no-forecast', message };
}
