import { quantilesOf } from '../forecast/quantiles.js';
import { addDays, daysBetween } from './calendar.js';
import type { Timing } from './readiness.js';
import { chance } from './wording.js';

export const FURTHEST_DAYS = 730;
export const DAYS_AHEAD = [0, 1, 3, 7, 14, 21, 30, 45, 60, 90, 120, 180, 270, 365, 540, FURTHEST_DAYS];
const NOTABLE_DAYS = 14;

/** Dates and chances are counted over this many equally likely futures, from the fewest new defects to the most. */
export const FUTURES = 400;
const EACH_FUTURE = Array.from({ length: FUTURES }, (_, future) => future);

export interface Course {
  today: string;
  /** The chance that the forecast rules pass after some days; 0 or 1 for today. */
  quietChance(days: number): number;
  /** Whether the `open` rules pass after some whole days, in one of the futures. */
  isFixed(future: number, days: number): boolean;
  /** Whether effort is the clock and none is being spent. */
  isIdle: boolean;
}

/** The forecast rules pass in the futures with the fewest defects. */
const isQuiet = (future: number, quietChance: number): boolean => (future + 0.5) / FUTURES < quietChance;

export function timingOf(course: Course, targetDate: string | null): Timing {
  const { today } = course;
  const quietChances = everyDay(DAYS_AHEAD.map((days) => course.quietChance(days)));
  const chanceOn = (days: number, quietChance = quietChances[days]): number =>
    EACH_FUTURE.filter((future) => isQuiet(future, quietChance) && course.isFixed(future, days)).length / FUTURES;
  const datesWith = (isFixed: Course['isFixed']): Timing['readyDate'] => {
    const firstDays = EACH_FUTURE.map((future) =>
      quietChances.findIndex((quietChance, days) => isQuiet(future, quietChance) && isFixed(future, days)),
    );
    const inSight = firstDays.filter((days) => days >= 0).sort((a, b) => a - b);
    return quantilesOf((level) => {
      const days = inSight.at(Math.round(level * FUTURES) - 1);
      return days === undefined ? null : addDays(today, days);
    });
  };
  const targetOn = (date: string): Timing['target'] => {
    const days = Math.max(0, daysBetween(today, date));
    return { date, chance: chanceOn(Math.min(days, FURTHEST_DAYS), course.quietChance(days)) };
  };
  const dates = {
    readyDate: datesWith((future, days) => course.isFixed(future, days)),
    quietDate: datesWith(() => true),
  };
  const target = targetDate === null ? null : targetOn(targetDate);
  return {
    ...dates,
    target,
    curve: DAYS_AHEAD.map((days) => ({ date: addDays(today, days), chance: chanceOn(days) })),
    sentence: describeDate(dates, course) + describeFixing(dates, course) + describeTarget(target, dates, today),
  };
}

/** Straight lines between the chances for DAYS_AHEAD. */
function everyDay(chances: number[]): number[] {
  return Array.from({ length: FURTHEST_DAYS + 1 }, (_, days) => {
    const after = DAYS_AHEAD.findIndex((ahead) => ahead >= Math.max(1, days));
    const share = (days - DAYS_AHEAD[after - 1]) / (DAYS_AHEAD[after] - DAYS_AHEAD[after - 1]);
    return chances[after - 1] + share * (chances[after] - chances[after - 1]);
  });
}

type Dates = Pick<Timing, 'readyDate' | 'quietDate'>;

function describeDate({ readyDate: { p05, p50, p95 }, quietDate }: Dates, { today, isIdle }: Course): string {
  if (p50 === today) return 'Every rule is met now.';
  if (!quietDate.p50 && isIdle) return 'No test effort is on record for the last four weeks, so no date is in sight.';
  if (!p50) return 'At this pace the gate is not likely to pass within two years.';
  const range = p95 ? `between ${p05} and ${p95}` : `hardly before ${p05}, and perhaps not within two years`;
  return `The gate is likely to pass around ${p50} (${range}).`;
}

function describeFixing({ readyDate, quietDate }: Dates, course: Course): string {
  if (!quietDate.p50 || quietDate.p50 === readyDate.p50) return '';
  if (quietDate.p50 === course.today) {
    const why = readyDate.p50 ? '' : ': at the pace of its fixes so far, too many stay open';
    return ` Only open defects hold it back${why}.`;
  }
  if (readyDate.p50 && daysBetween(quietDate.p50, readyDate.p50) < NOTABLE_DAYS) return '';
  const without = `it would pass around ${quietDate.p50}.`;
  return course.isFixed(0, 0)
    ? ` Its rules on open defects are met today, but the defects still to come must be fixed too. Without those rules ${without}`
    : ` Without its rules on open defects, ${without}`;
}

function describeTarget(target: Timing['target'], { readyDate }: Dates, today: string): string {
  if (!target || target.date === today) return '';
  if (target.date < today) return ` The target date, ${target.date}, is past.`;
  const mayRelapse = readyDate.p50 !== null && readyDate.p50 <= target.date && target.chance < 0.5;
  const lead = mayRelapse ? 'New defects can make it fail again, so the' : 'The';
  return ` ${lead} chance that it passes on ${target.date} is ${chance(target.chance)}.`;
}
