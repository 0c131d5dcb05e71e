import { cached, fold } from '../../core/defects/vocabulary/words.js';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../core/time.js';
import { isFiller, monthNamed } from './calendar-words.js';

/** A day as the UTC midnight that starts it, under each order that can read it. */
export interface WrittenDay {
  'day-first': number | null;
  'month-first': number | null;
  'year-first': number | null;
  /** `fixed` leaves no doubt about the order, as in `2026-01-02` or `2 Jan 26`. */
  spelling: 'fixed' | 'dotted' | 'numeric';
}

export interface WrittenDate {
  day: WrittenDay;
  timeOfDay: number;
  /** Minutes ahead of UTC, or null if the text names no zone. */
  offset: number | null;
}

const FIRST_YEAR = 1950;
const LAST_YEAR = 2100;
const CENTURY_PIVOT = 70;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
const LONGEST_DATE = 100;

// CST, IST and BST each name several zones, so they are not here.
const ZONE_HOURS = new Map(
  Object.entries({
    ...{ z: 0, utc: 0, gmt: 0, ut: 0, wet: 0, west: 1, cet: 1, cest: 2, mez: 1, mesz: 2, eet: 2, eest: 3, msk: 3 },
    ...{ jst: 9, kst: 9, aest: 10, aedt: 11, brt: -3, est: -5, edt: -4, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
  }),
);

/** Other ways to write the time, and how to put each into the usual one. */
const RESPELLINGS: [RegExp, string][] = [
  [/^((?:19|20)\d\d)(\d\d)(\d\d)[t _]?(\d\d)(\d\d)(\d\d)(?!\d)/, '$1-$2-$3 $4:$5:$6'],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)[t _]?(\d\d)(\d\d)(?!\d)/, '$1-$2-$3 $4:$5'],
  [/^(\d[^\s:]{5,},? \d\d?)\.(\d\d)\.(\d\d)(?!\d)/, '$1:$2:$3'],
  [/^(\d[^\s:]{5,},? \d\d?)\.(\d\d)(?![\d.])/, '$1:$2'],
  [/(?<= \d\d?) h (?=\d\d$)/, ':'],
  [/(?<=[\d,t] \d\d?)(?= ?[ap]\.?m\b)/, ':00'],
  // JavaScript and Java print the zone's name in brackets after its offset.
  [/(?<=[+-]\d\d:?\d\d) ?[([].*[)\]]$/, ''],
  [/\((utc|gmt)\)$/, '$1'],
  // Git puts the year between the time and the offset.
  [/(?<=:\d\d) (\d{4}) ([+-]\d{4})$/, ' $2 $1'],
];
const NUMBER = /^\d+([.,]\d+)?$/;
const ENDS_IN_USUAL_TIME = /:\d\d(?:\.\d+)?(?:z| [ap]m|[+-]\d{4})?$/i;
const TIME = /(?:(?<=\d)t|(?<![\d:+]))(\d\d?)(?::|h(?=\d\d))(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?!\d)/;
const ISO_8601 = /^\d{4}-\d\d-\d\d[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(Z)?$/;
/** As in `25/Mar/26 2:05 PM`, `3/25/2026 14:05:00` and `25.03.2026 14:05`. */
const DAY_THEN_TIME =
  /^\d{1,4}[./-](?:\d\d?|[A-Za-z]{3})[./-]\d{1,4} (\d\d?):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(?: ([AP])M)?$/;
const HALF_DAY = /(?<![\p{L}])([ap])\.? ?m\b\.?|(午前|上午|오전)|午後|下午|오후/u;
const ZONE = /^\s*([a-z]{1,4}\b)?\s*(?:([+-])(\d\d?)(?::?(\d\d))?(?!\d))?/;

/** Reads a date in any common spelling, leaving open what the text alone cannot settle. Null if it is no date. */
export function parseWrittenDate(written: string): WrittenDate | null {
  if (written.length > LONGEST_DATE) return null;
  // Most exports spell every time in one of these two ways, which need no searching.
  const iso = ISO_8601.exec(written);
  if (iso) return dateOf(written.slice(0, 10), timeOf(iso, null), iso[5] ? 0 : null);
  const usual = DAY_THEN_TIME.exec(written);
  if (usual)
    return dateOf(written.slice(0, written.indexOf(' ')), timeOf(usual, usual[5] ? usual[5] === 'A' : null), null);

  const text = tidy(written);
  if (NUMBER.test(text)) return fromNumber(text);

  const time = TIME.exec(text);
  if (!time) return dateOf(text, 0, null);
  let before = text.slice(0, time.index);
  let after = text.slice(time.index + time[0].length);

  const halfDay = HALF_DAY.exec(after) ?? HALF_DAY.exec(before);
  if (halfDay) [before, after] = [before.replace(HALF_DAY, ''), after.replace(HALF_DAY, '')];
  const timeOfDay = timeOf(time, halfDay && (halfDay[1] === 'a' || Boolean(halfDay[2])));

  const [zoneText, name, sign, hours = 0, minutes = 0] = ZONE.exec(after) ?? [''];
  const zoneHours = ZONE_HOURS.get(name ?? '');
  if (zoneHours === undefined && (name || !sign)) return dateOf(`${before} ${after}`, timeOfDay, null);
  if (Number(hours) > 14 || Number(minutes) > 59) return null;
  const offset = sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : (zoneHours ?? 0) * 60;
  return dateOf(`${before} ${after.slice(zoneText.length)}`, timeOfDay, offset);
}

/** A bare number can be read as a date, but does not show itself to be one. */
export function isDate(text: string): boolean {
  return /\d/.test(text) && !NUMBER.test(text) && parseWrittenDate(text) !== null;
}

/** Reads `14:05` or `2:05 PM`, and a spreadsheet's time cell, which lies on the day before its calendar begins. */
export function parseTimeOfDay(written: string): Omit<WrittenDate, 'day'> | null {
  const text = written.replace(/^(?:1899-12-3[01]|1904-01-01)[T ]/, '');
  return /\d/.test(text) && !/^[\d.,]+$/.test(text) ? parseWrittenDate(`2000-01-01 ${text}`) : null;
}

function tidy(written: string): string {
  const text = /^[ -~]*$/.test(written) ? written : withWesternMarks(written);
  if (ENDS_IN_USUAL_TIME.test(text)) return text.toLowerCase();
  return RESPELLINGS.reduce((respelled, [form, usual]) => respelled.replace(form, usual), text.toLowerCase());
}

function withWesternMarks(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/(\d+)\s*[年년]\s*(\d+)\s*[月월]\s*(\d+)\s*[日일]/, (_, year: string, month: string, day: string) =>
      [fullYear(year), month, `${day} `].join('-'),
    )
    .replace(/\(?[月火水木金土日]曜日?\)?|\([月火水木金土日]\)/, ' ')
    .replace(/(\d+)[時时点](\d\d)分(?:(\d\d)秒)?/, (_, hour: string, minute: string, second: string | undefined) =>
      [hour, minute, second ?? '00'].join(':'),
    );
}

/** `isMorning` is null on a 24-hour clock. */
function timeOf(time: RegExpExecArray, isMorning: boolean | null): number | null {
  const [hour, minute, second] = [Number(time[1]), Number(time[2]), Number(time[3] ?? 0)];
  if (hour > (isMorning ? 12 : 23) || minute > 59 || second > 59) return null;
  const hourOfDay = isMorning === null ? hour : (hour % 12) + (isMorning ? 0 : 12);
  const milliseconds = time[4] ? Number(time[4].slice(0, 3).padEnd(3, '0')) : 0;
  return hourOfDay * HOUR_MS + minute * MINUTE_MS + second * SECOND_MS + milliseconds;
}

/** 20260131, a spreadsheet's day number, or Unix time in seconds or milliseconds. */
function fromNumber(text: string): WrittenDate | null {
  if (/^\d{8}$/.test(text)) return dateOf(`${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}`, 0, null);
  const value = Number(text.replace(',', '.'));
  const isSerial = value < 1e5;
  if (!isSerial && value < 1e8) return null;
  const instant = isSerial
    ? SPREADSHEET_EPOCH + Math.round((value * DAY_MS) / SECOND_MS) * SECOND_MS
    : Math.round(value < 1e11 ? value * SECOND_MS : value);
  if (!(instant > 0 && instant < Date.UTC(LAST_YEAR, 0))) return null;
  const timeOfDay = instant % DAY_MS;
  return { day: fixedDay(instant - timeOfDay), timeOfDay, offset: isSerial ? null : 0 };
}

function dateOf(dayText: string, timeOfDay: number | null, offset: number | null): WrittenDate | null {
  if (timeOfDay === null) return null;
  const day = parseDay(dayText);
  return day && { day, timeOfDay, offset };
}

const parseDay = cached((text): WrittenDay | null => {
  const tokens = fold(text).match(/\d+月|\d+|[^\d ]+/g) ?? [];
  const numbers = tokens.filter((token) => /^\d+$/.test(token));
  // Looking a word up first loads the calendars of many languages, which a title or a key need not wait for.
  if (numbers.length !== 2 && numbers.length !== 3) return null;
  const words = tokens.filter((token) => !/^\d+$/.test(token));
  // `mar` is March, and also Tuesday in French and Spanish, where it comes first.
  const monthWord = numbers.length === 2 ? words.findLast((word) => monthOf(word) !== undefined) : undefined;
  if (words.some((word) => word !== monthWord && !isFiller(word))) return null;

  if (monthWord) {
    const [day, year] = numbers[0].length === 4 ? numbers.toReversed() : numbers;
    const midnight = midnightOf(year, String(monthOf(monthWord)), day);
    return midnight === null ? null : fixedDay(midnight);
  }
  return numbers.length === 3 ? numericDay(numbers, /\d\. ?\d+\. ?\d/.test(text)) : null;
});

function monthOf(word: string): number | undefined {
  return /^\d+月$/.test(word) ? parseInt(word) : monthNamed(word);
}

function numericDay([first, second, third]: string[], isDotted: boolean): WrittenDay | null {
  const yearFirst = midnightOf(first, second, third);
  if (first.length === 4) return yearFirst === null ? null : fixedDay(yearFirst);
  const [dayFirst, monthFirst] = [midnightOf(third, second, first), midnightOf(third, first, second)];
  if ((dayFirst ?? monthFirst ?? yearFirst) === null) return null;
  const spelling = isDotted ? 'dotted' : 'numeric';
  return { 'day-first': dayFirst, 'month-first': monthFirst, 'year-first': yearFirst, spelling };
}

function fixedDay(midnight: number): WrittenDay {
  return { 'day-first': midnight, 'month-first': midnight, 'year-first': midnight, spelling: 'fixed' };
}

function fullYear(year: string): number {
  if (year.length !== 2) return Number(year);
  return Number(year) + (Number(year) < CENTURY_PIVOT ? 2000 : 1900);
}

function midnightOf(yearText: string, month: string, day: string): number | null {
  const year = fullYear(yearText);
  if (year < FIRST_YEAR || year > LAST_YEAR || day.length > 2) return null;
  const date = new Date(Date.UTC(year, Number(month) - 1, Number(day)));
  return date.getUTCMonth() === Number(month) - 1 ? date.getTime() : null;
}
