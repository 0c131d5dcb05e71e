import { z } from 'zod';
import type { History } from '../history.js';
import { sum } from '../numerics/arithmetic.js';
import { dayAt, daysBetween } from './calendar.js';
import type { Readiness } from './readiness.js';

export const effortDaySchema = z.strictObject({
  date: z.iso.date(),
  effort: z.number().nonnegative().max(1e12).describe('In any one unit: hours, testers or test runs'),
});
export type EffortDay = z.infer<typeof effortDaySchema>;

export type EffortSummary = NonNullable<Readiness['effort']>;

interface Period {
  count: number;
  effort: number;
}

const PACE_DAYS = 28;
const PERIODS_IN_RECENT_RATE = 10;

/** Defects against test effort, up to `today`. Null if no effort has been spent by then. `instants` ascend. */
export function effortClock(
  instants: number[],
  log: EffortDay[],
  today: string,
  timeZone: string,
): { history: History; summary: EffortSummary } | null {
  const tested = log
    .filter(({ date, effort }) => effort > 0 && date <= today)
    .sort((a, b) => a.date.localeCompare(b.date));
  if (tested.length === 0) return null;
  const efforts = new Map<string, number>();
  for (const { date, effort } of tested) efforts.set(date, (efforts.get(date) ?? 0) + effort);
  const counts = countsByDay(instants, timeZone);
  const usualDay = [...efforts.values()].sort((a, b) => a - b)[efforts.size >> 1];

  const periods: Period[] = [];
  for (const date of [...new Set([...efforts.keys(), ...counts.keys()])].sort()) {
    const count = counts.get(date) ?? 0;
    periods.push({ count, effort: efforts.get(date) ?? creditFor(count, periods, usualDay) });
  }
  return {
    history: { kind: 'counts', counts: periods.map(({ count }) => count), effort: periods.map(({ effort }) => effort) },
    summary: {
      total: sum(efforts.values()),
      fullPace: fullPaceOf(tested),
      recentPace: paceUpTo(today, tested),
      daysWithoutRecord: periods.length - efforts.size,
    },
  };
}

function countsByDay(instants: number[], timeZone: string): Map<string, number> {
  const counts = new Map<string, number>();
  let day = { date: '', end: -Infinity };
  for (const instant of instants) {
    if (instant >= day.end) day = dayAt(instant, timeZone);
    counts.set(day.date, (counts.get(day.date) ?? 0) + 1);
  }
  return counts;
}

/**
 * The effort that stands in on a day with defects and no record. With none, such days would pile up as a peak and what
 * follows would look like growth. With a whole day, so would the stray reports of a holiday. So the day gets what its
 * defects would have taken at the recent rate, and never more than a usual day: it can raise the rate but not lower it.
 */
function creditFor(count: number, earlier: Period[], usualDay: number): number {
  const recent = earlier.slice(-PERIODS_IN_RECENT_RATE);
  const found = sum(recent.map((period) => period.count));
  return found === 0 ? usualDay : Math.min(usualDay, (count * sum(recent.map(({ effort }) => effort))) / found);
}

/** Effort a day over the four weeks that end on `last`, or over as much of them as the log covers. */
function paceUpTo(last: string, tested: EffortDay[]): number {
  const ages = tested.map(({ date }) => daysBetween(date, last));
  const spent = tested.filter((_, index) => ages[index] >= 0 && ages[index] < PACE_DAYS).map(({ effort }) => effort);
  return sum(spent) / Math.min(PACE_DAYS, ages[0] + 1);
}

/** The pace of the busiest four weeks. Testing less does not lower it, and so cannot make a gate easier. */
function fullPaceOf(tested: EffortDay[]): number {
  const days = tested.map(({ date }) => daysBetween(tested[0].date, date));
  let [first, spent, most] = [0, 0, 0];
  tested.forEach(({ effort }, index) => {
    spent += effort;
    while (days[index] - days[first] >= PACE_DAYS) spent -= tested[first++].effort;
    most = Math.max(most, spent);
  });
  return most / Math.min(PACE_DAYS, days[days.length - 1] + 1);
}
