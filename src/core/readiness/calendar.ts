import { DateTime } from 'luxon';
import { DAY_MS, isoDayOf } from '../time.js';

/** The YYYY-MM-DD day that holds an instant, and the first instant of the next one. */
export function dayAt(instant: number, zone: string): { date: string; end: number } {
  const time = DateTime.fromMillis(instant, { zone });
  return { date: time.toFormat('yyyy-MM-dd'), end: time.endOf('day').toMillis() + 1 };
}

export function addDays(date: string, days: number): string {
  return isoDayOf(Date.parse(date) + days * DAY_MS);
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}
