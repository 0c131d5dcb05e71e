import type { Outlook } from '../forecast/outlook.js';
import { quantilesOf } from '../forecast/quantiles.js';
import { addDays, daysBetween } from './calendar.js';
import type { ForecastCheck } from './forecast-rule.js';
import type { Timing } from './readiness.js';
import { chance } from './wording.js';

export const FURTHEST_DAYS = 730;
const DAYS_AHEAD = [1, 3, 7, 14, 21, 30, 45, 60, 90, 120, 180, 270, 365, 540, FURTHEST_DAYS];
const LEAST_LEVEL = 0.01;
const BISECTIONS = 6;
const NOTABLE_DAYS = 14;

/**
 * The chance that the forecast rules pass after `delay`. On that day they will again ask for their confidence, of the
 * forecast made then. Fewer defects until then can only help, so the chance is the worst level of arrivals that passes.
 */
export function forecastChance(checks: ForecastCheck[], outlook: Outlook, delay: number): number {
  const passOn = (later: Outlook): boolean => checks.every((check) => check.passesOn(later));
  if (delay === 0 || checks.length === 0) return Number(passOn(outlook));
  let [passing, failing] = [LEAST_LEVEL, 1 - LEAST_LEVEL];
  if (passOn(outlook.after(delay, failing))) return failing;
  if (!passOn(outlook.after(delay, passing))) return 0;
  for (let step = 0; step < BISECTIONS; step++) {
    const level = (passing + failing) / 2;
    if (passOn(outlook.after(delay, level))) passing = level;
    else failing = level;
  }
  return (passing + failing) / 2;
}

/** The chances that the rules about finding defects pass, and that those about open ones do. */
interface Chances {
  finding: number;
  fixing: number;
}

export interface Course {
  today: string;
  /** Each is 0 or 1 for today. */
  chancesAfter(days: number): Chances;
  /** Whether effort is the clock and none is being spent. */
  isIdle: boolean;
}

/** The two kinds of rule are taken to pass independently of each other. */
const both = ({ finding, fixing }: Chances): number => finding * fixing;

export function timingOf(course: Course, targetDate: string | null): Timing {
  const { today } = course;
  const points = [0, ...DAYS_AHEAD].map((days) => ({ days, ...course.chancesAfter(days) }));
  const datesBy = (chanceOf: (chances: Chances) => number): Timing['readyDate'] =>
    quantilesOf((level) => {
      const days = firstDayAt(
        level,
        points.map((point) => ({ days: point.days, chance: chanceOf(point) })),
      );
      return days === null ? null : addDays(today, days);
    });
  const dates = { readyDate: datesBy(both), quietDate: datesBy(({ finding }) => finding) };
  const target =
    targetDate === null
      ? null
      : { date: targetDate, chance: both(course.chancesAfter(Math.max(0, daysBetween(today, targetDate)))) };
  return {
    ...dates,
    target,
    curve: points.map((point) => ({ date: addDays(today, point.days), chance: both(point) })),
    sentence: describeDate(dates, course) + describeFixing(dates, today) + describeTarget(target, today),
  };
}

function firstDayAt(level: number, points: { days: number; chance: number }[]): number | null {
  const index = points.findIndex((point) => point.chance >= level);
  if (index <= 0) return index === 0 ? 0 : null;
  const [before, after] = [points[index - 1], points[index]];
  const share = (level - before.chance) / (after.chance - before.chance);
  return Math.ceil(before.days + share * (after.days - before.days));
}

type Dates = Pick<Timing, 'readyDate' | 'quietDate'>;

function describeDate({ readyDate: { p05, p50, p95 }, quietDate }: Dates, { today, isIdle }: Course): string {
  if (p50 === today) return 'Every rule is met now.';
  if (!quietDate.p50 && isIdle) return 'No test effort is on record for the last four weeks, so no date is in sight.';
  if (!p50) return 'At this pace the gate is not likely to pass within two years.';
  const range = p95 ? `between ${p05} and ${p95}` : `hardly before ${p05}, and perhaps not within two years`;
  return `The gate is likely to pass around ${p50} (${range}).`;
}

function describeFixing({ readyDate, quietDate }: Dates, today: string): string {
  if (!quietDate.p50 || quietDate.p50 === readyDate.p50) return '';
  if (quietDate.p50 === today) return ' Only open defects hold it back.';
  if (readyDate.p50 && daysBetween(quietDate.p50, readyDate.p50) < NOTABLE_DAYS) return '';
  return ` Without its rules on open defects, it would pass around ${quietDate.p50}.`;
}

function describeTarget(target: Timing['target'], today: string): string {
  if (!target || target.date === today) return '';
  if (target.date < today) return ` The target date, ${target.date}, is past.`;
  return ` The chance that it passes on ${target.date} is ${chance(target.chance)}.`;
}
