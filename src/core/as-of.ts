import { DateTime, IANAZone } from 'luxon';
import { z } from 'zod';
import { InputError } from './input-error.js';
import { DAY_MS, parseInstant } from './time.js';

export const timeZoneSchema = z
  .string()
  .refine((name) => IANAZone.isValidZone(name), 'is not a time zone name such as UTC or Europe/Warsaw');

/** Epoch milliseconds. A date alone means the end of that day, and a time without a zone is in `timeZone`. */
export function parseAsOf(text: string, timeZone = 'UTC', field = 'asOf'): number {
  const time = DateTime.fromISO(text.replace(' ', 'T'), { zone: timeZone });
  if (Number.isNaN(parseInstant(text)) || !time.isValid) {
    throw InputError.at(field, `"${text}" is not a date such as 2026-01-31 or a time such as 2026-01-31T14:05:00Z`);
  }
  const isDateAlone = !text.includes(':');
  return (isDateAlone ? time.endOf('day') : time).toMillis();
}

const MOST_DAYS_KEPT = 10_000;
const dayStarts = new Map<string, number>();

/** The first instant of a YYYY-MM-DD day. Kept, because a zone is slow to ask and each context asks for every version. */
export function startOfDay(date: string, timeZone: string): number {
  const key = `${date} ${timeZone}`;
  const start = dayStarts.get(key) ?? DateTime.fromISO(date, { zone: timeZone }).toMillis();
  if (dayStarts.size >= MOST_DAYS_KEPT) dayStarts.clear();
  dayStarts.set(key, start);
  return start;
}

/** As parseAsOf, where a clock is at hand: today means until now, and nobody can vouch for the future. */
export function parsePastAsOf(text: string, timeZone: string, now: number, field = 'asOf'): number {
  const instant = parseAsOf(text, timeZone, field);
  if (instant > now + DAY_MS) throw InputError.at(field, `"${text}" is in the future`);
  return Math.min(instant, now);
}
