import { z } from 'zod';
import { timeZoneSchema } from '../as-of.js';
import { InputError, parseInput } from '../input-error.js';
import { dayAt } from '../readiness/calendar.js';
import { effortClock, effortDaySchema, type EffortDay, type EffortSummary } from '../readiness/effort.js';
import { instantAt, toTimeline, type Timeline } from '../timeline.js';
import { parseContext, type Context, type ParsedContext } from './context.js';
import { outlookOf, type Outlook } from './outlook.js';

/** What the forecast and the gate both take besides a history. */
export interface Setting {
  /** The release's version and date, and the project's other releases. */
  context?: Context;
  /** Test effort by day. With any, effort is the clock and the release is a campaign. */
  effort?: EffortDay[];
  /** Where days begin and end; UTC by default. */
  timeZone?: string;
}

export interface EffortLog {
  /** Up to the end of the history. */
  effort: EffortDay[];
  timeZone: string;
}

export type ParsedSetting = EffortLog & { context: ParsedContext };

export const NO_EFFORT_LOG: EffortLog = { effort: [], timeZone: 'UTC' };

const logSchema = z.object({
  effort: z.array(effortDaySchema).default([]),
  timeZone: timeZoneSchema.default('UTC'),
});

export function parseSetting(timeline: Timeline, setting: Setting): ParsedSetting {
  const { effort, timeZone } = parseInput(logSchema, setting);
  const context = parseContext(setting.context);
  if (timeline.kind !== 'timestamps') {
    if (effort.length > 0) throw InputError.at('effort', 'is by day, so it needs a history of timestamps');
    return { context, effort, timeZone };
  }
  const now = instantAt(timeline, timeline.end);
  const today = dayAt(now, timeZone).date;
  const spent = effort.filter(({ date }) => date <= today);
  return { context: { ...context, campaign: context.campaign || spent.length > 0 }, effort: spent, timeZone };
}

/** The outlook behind both the headline and the verdict. Where `effort` is not null, its days are full test days. */
export function headlineOutlook(
  timeline: Timeline,
  context: ParsedContext,
  { effort, timeZone }: EffortLog,
): { outlook: Outlook | null; effort: EffortSummary | null } {
  const onOwnClock = (): Outlook | null => outlookOf(timeline, context);
  if (timeline.kind !== 'timestamps' || effort.length === 0) return { outlook: onOwnClock(), effort: null };
  const instants = timeline.times.map((time) => instantAt(timeline, time));
  const clock = effortClock(instants, effort, dayAt(instantAt(timeline, timeline.end), timeZone).date, timeZone);
  const byEffort = clock && outlookOf(toTimeline(clock.history), context);
  if (clock && byEffort) return { outlook: inUnitsOf(clock.summary.fullPace, byEffort), effort: clock.summary };
  // With too few defects for the effort clock, earlier releases may still give an outlook on the calendar.
  const outlook = onOwnClock();
  return { outlook, effort: outlook ? null : (clock?.summary ?? null) };
}

/** The same outlook on a clock whose unit is `unit` of the old one. */
function inUnitsOf(unit: number, outlook: Outlook): Outlook {
  return {
    next: (horizon, delay = 0) => outlook.next(horizon * unit, delay * unit),
    get remaining() {
      return outlook.remaining;
    },
    probabilityRateAtMost: (rate, delay = 0) => outlook.probabilityRateAtMost(rate / unit, delay * unit),
    rateQuantile: (level, delay = 0) => outlook.rateQuantile(level, delay * unit) * unit,
    timeToRate(rate, level) {
      const time = outlook.timeToRate(rate / unit, level);
      return time === null ? null : time / unit;
    },
    after: (delay, level) => inUnitsOf(unit, outlook.after(delay * unit, level)),
    weights: (horizon, delay = 0) => outlook.weights(horizon * unit, delay * unit),
  };
}
