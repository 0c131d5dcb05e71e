import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../../src/core/time.js';

export { DAY_MS };

const formats = new Map<string | undefined, Intl.DateTimeFormat>();

/** A calendar date stays as it is. An instant falls on its day in the zone, by default the viewer's. */
export function formatDay(time: string | Date, timeZone?: string): string {
  const zone = typeof time === 'string' && !time.includes('T') ? 'UTC' : timeZone;
  const format = formats.get(zone) ?? new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: zone });
  formats.set(zone, format);
  return format.format(new Date(time));
}

export const formatInstant = (time: string): string =>
  new Date(time).toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'short' });

/** As a date field takes it: 2026-01-31. */
export const isoDay = (time: string | Date, timeZone: string): string =>
  new Date(time).toLocaleDateString('sv', { timeZone });

export const today = (timeZone: string): string => isoDay(new Date(), timeZone);

export const daysAfter = (start: string, days: number): Date => new Date(Date.parse(start) + days * DAY_MS);

export function ago(time: string): string {
  const elapsed = Date.now() - Date.parse(time);
  if (elapsed < MINUTE_MS) return 'just now';
  if (elapsed < HOUR_MS) return `${Math.floor(elapsed / MINUTE_MS)} min ago`;
  return elapsed < DAY_MS ? `${Math.floor(elapsed / HOUR_MS)} h ago` : formatDay(time);
}

/** The browser's list lacks UTC, and may spell the present zone another way. */
export const timeZones = (present: string): string[] => [
  ...new Set([present, 'UTC', ...Intl.supportedValuesOf('timeZone')]),
];

/** An estimate that follows a live tracker is never older than this. */
export const isRecent = (time: string): boolean => Date.now() - Date.parse(time) < 2 * DAY_MS;

/** The service's sentences write dates as 2026-01-31. This writes them as the rest of the page does. */
export const withPlainDates = (sentence: string): string =>
  sentence.replace(/\b\d{4}-\d\d-\d\d\b/g, (date) => (Number.isNaN(Date.parse(date)) ? date : formatDay(date)));
