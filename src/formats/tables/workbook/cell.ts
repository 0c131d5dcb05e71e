import { cached } from '../../../core/defects/vocabulary/words.js';
import { DAY_MS, HOUR_MS, isoDayOf, MINUTE_MS, SECOND_MS } from '../../../core/time.js';
import { unescaped } from './strings.js';
import type { Attributes } from './xml.js';

/** What the cells of a workbook refer to. */
export interface Lookups {
  strings: string[];
  dateStyles: boolean[];
  /** The day number of 1 January 1970. */
  unixDay: number;
}

const FURTHEST_DATE = 1e8 * DAY_MS;
const TWO_DIGITS = Array.from({ length: 60 }, (_, number) => String(number).padStart(2, '0'));
const ZONELESS_TIME = /^([\d-]{10}T)?\d\d:[\d:.]{2,20}$/;

/** A number stays one, and all else becomes text, which is empty for an error such as `#N/A`. Undefined if damaged. */
export function cellValue(cell: Attributes, stored: string, lookups: Lookups): string | number | undefined {
  const type = cell.t || 'n';
  if (type === 'inlineStr') return stored.trim();
  if (type === 'str') return unescaped(stored).trim();
  if (type === 'e' || stored === '') return '';
  switch (type) {
    case 's':
      return lookups.strings[Number(stored)]?.trim();
    case 'n':
      return numberOrDate(Number(stored), cell.s, lookups);
    case 'b':
      return stored === '0' || stored === '1' ? String(stored === '1') : undefined;
    case 'd':
      return isoDate(stored);
    default:
      return undefined;
  }
}

function numberOrDate(number: number, style: string | undefined, lookups: Lookups): string | number | undefined {
  const isDate: boolean | undefined = style ? lookups.dateStyles[Number(style)] : false;
  if (isDate === undefined || Number.isNaN(number)) return undefined;
  return isDate ? dateText(Math.floor((number - lookups.unixDay) * DAY_MS)) : number;
}

/** A time alone lies on the day before the calendar begins, as it does when it is stored as a number. */
function isoDate(stored: string): string | undefined {
  const time = ZONELESS_TIME.exec(stored);
  const reading = Date.parse(time ? `${time[1] ? '' : '1899-12-30T'}${stored}Z` : stored);
  return Number.isNaN(reading) ? undefined : dateText(reading);
}

/** A date cell has no zone, and its fraction of a day is a hair off the second that was typed. */
function dateText(reading: number): string {
  if (Math.abs(reading) > FURTHEST_DATE) return '#VALUE!';
  const rounded = Math.round(reading / SECOND_MS) * SECOND_MS;
  const day = Math.floor(rounded / DAY_MS);
  const time = rounded - day * DAY_MS;
  const count = (unit: number): string => TWO_DIGITS[Math.floor(time / unit) % 60];
  return [`${dayText(String(day))}T${count(HOUR_MS)}`, count(MINUTE_MS), count(SECOND_MS)].join(':');
}

/** `toISOString` is slow, so it is asked once a day. */
const dayText = cached((day) => isoDayOf(Number(day) * DAY_MS));
