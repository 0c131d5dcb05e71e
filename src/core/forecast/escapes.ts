import { rewind } from '../backtest/rewind.js';
import { dayAt } from '../readiness/calendar.js';
import { amount, plural } from '../readiness/wording.js';
import { DAY_MS, isoOf } from '../time.js';
import { instantAt, type DatedTimeline, type Timeline } from '../timeline.js';
import { basisOf, type Basis } from './basis.js';
import { contextKnownAt, earlierReleases, type ParsedContext } from './context.js';
import { earlierEscapes } from './earlier-escapes.js';
import { countQuantiles } from './forecast.js';
import type { Quantiles } from './quantiles.js';
import { ASSUMES_TESTING, outlookInUse, shippingOf } from './shipping.js';

/** The reports in the first days after a release ships. Days are calendar days. */
export interface Escapes {
  days: number;
  /** ISO 8601. For a release without a date, the end of its history. */
  shipDate: string;
  shipped: boolean;
  /** Once shipped, this is the forecast as it would have been made on that day. */
  forecast: Quantiles;
  /** Once shipped: the reports so far, the days of the window that have passed, and the forecast for those days. */
  arrived: number | null;
  observedDays: number | null;
  forecastSoFar: Quantiles | null;
  /** How many had come out when the forecast was made. */
  earlierReleases: number;
  basis: Basis;
  sentence: string;
}

type Figures = Omit<Escapes, 'sentence'>;

/** Null for a history that is not known to be one release's, or has no dates or no outlook. */
export function escapesOf(timeline: Timeline, context: ParsedContext, days: number, timeZone = 'UTC'): Escapes | null {
  if (timeline.kind !== 'timestamps' || !isOneRelease(context)) return null;
  const { shipsAt, shipped, delay, observedDays, arrived } = shippingOf(timeline, context, days);
  const history = shipped ? asItStoodAt(timeline, shipsAt) : timeline;
  const known = shipped ? contextKnownAt(context, shipsAt) : context;
  const { outlook, assumesTesting } = outlookInUse(history, known, days);
  if (!outlook) return null;
  const figures: Figures = {
    days,
    shipDate: isoOf(shipsAt),
    shipped,
    forecast: countQuantiles(outlook.next(days, delay)),
    arrived: shipped ? arrived : null,
    observedDays: shipped ? observedDays : null,
    forecastSoFar: shipped ? countQuantiles(outlook.next(observedDays)) : null,
    earlierReleases: earlierReleases(known, instantAt(history, history.end), 0).length,
    basis: basisOf(outlook.weights(days, delay)),
  };
  const day = context.releasedAt === null ? 'today' : `on ${shipDayOf(shipsAt, timeZone)}`;
  const sentence = shipped ? describeShipped(figures, day) : describePlanned(figures, day);
  const earlier = shipped ? [] : earlierEscapes(context, instantAt(timeline, timeline.end), days);
  const sentences = [sentence, assumesTesting && ASSUMES_TESTING, earlier.length > 0 && describeEarlier(earlier)];
  return { ...figures, sentence: sentences.filter(Boolean).join(' ') };
}

/** A date without a time is read as midnight in UTC, and names the same day in every zone. */
export function shipDayOf(shipsAt: number, timeZone: string): string {
  return dayAt(shipsAt, shipsAt % DAY_MS === 0 ? 'UTC' : timeZone).date;
}

function isOneRelease({ wholeProject, campaign, version, releasedAt, others }: ParsedContext): boolean {
  return !wholeProject && (campaign || version !== null || releasedAt !== null || others.length > 0);
}

function asItStoodAt(timeline: DatedTimeline, instant: number): DatedTimeline {
  if (instant < timeline.startMs) return { kind: 'timestamps', found: 0, end: 0, times: [], startMs: instant };
  return rewind(timeline, (instant - timeline.startMs) / DAY_MS);
}

function expected({ p05, p50, p95 }: Quantiles): string {
  if (p50 > 0) return `about ${plural(p50, 'report')} (${amount(p05)} to ${amount(p95)})`;
  return p95 > 0 ? `no reports (perhaps up to ${amount(p95)})` : 'no reports';
}

function describePlanned({ forecast, days }: Figures, day: string): string {
  return `If it ships ${day}, expect ${expected(forecast)} in its first ${plural(days, 'day')}.`;
}

function describeEarlier(counts: number[]): string {
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)].map(amount);
  const releases = counts.length === 1 ? 'release' : `${counts.length} releases`;
  return `The last ${releases} of its kind drew ${fewest === most ? most : `${fewest} to ${most}`}.`;
}

function describeShipped({ forecast, days, arrived, observedDays, forecastSoFar }: Figures, day: string): string {
  const [count, observed] = [arrived ?? 0, observedDays ?? 0];
  const said = `When it shipped ${day}, the forecast was ${expected(forecast)} in its first ${plural(days, 'day')}.`;
  const came = count === 0 ? 'None' : amount(count);
  const { p05, p95 } = forecastSoFar ?? forecast;
  const place = count > p95 ? 'above' : count < p05 ? 'below' : 'within';
  if (observed >= days) return `${said} ${came} came, ${place} that range.`;
  if (observed < 1) return count === 0 ? said : `${said} ${came} came on the first day.`;
  const range = p05 === p95 ? amount(p95) : `${amount(p05)} to ${amount(p95)}`;
  return `${said} ${came} came in ${plural(Math.floor(observed), 'day')}, ${place} the ${range} expected by now.`;
}
