import { InputError } from '../../core/input-error.js';
import { isoDayOf, MINUTE_MS } from '../../core/time.js';
import { possibleOrders, type DateOrder } from '../dates/date-order.js';
import { wallClockIn } from '../dates/wall-clock.js';
import { parseTimeOfDay, parseWrittenDate, type WrittenDate, type WrittenDay } from '../dates/written-date.js';
import { cellReader } from './columns.js';
import type { Layout, ReadOptions } from './options.js';
import { isBlank, stateNamed, isUnresolved } from './statuses.js';
import { cellError, quoted, type Cell, type Table } from './table.js';

export interface DateColumns extends Pick<Layout, 'dateOrder' | 'timeZone'> {
  /** For each column, the instant of each row. */
  instants: Map<string, (number | null)[]>;
}

/** The first cell that was seen with a day whose order is open. */
type Witnesses = Map<WrittenDay, Cell>;

/** What Go, .NET, MySQL and Mantis write for no date. */
const NO_DATE = /^(?:000[01]-|9999-|1970-01-01|1899-12-3[01]|0$)/;
const ZONE_IN_HEADER = /(?<![a-z])((?:utc|gmt)(?: ?[+-][\d:]+)?)[)\]]?$|[([]([a-z]{3,4})[)\]]$/i;
/** As in the header `Date (DD/MM/YYYY)`. */
const PATTERNS: Record<DateOrder, RegExp> = {
  'day-first': /\b(?:dd?|tt|jj)[./-]mm?[./-][yja]{2}/i,
  'month-first': /\bmm?[./-]dd?[./-]yy/i,
  'year-first': /\byy[./-]mm?[./-]d/i,
};
const SET_ORDER = 'Set dateOrder (--date-order) to';

/** Reads these columns in the one order of day and month that fits the whole file. */
export function readDateColumns(
  table: Table,
  columns: string[],
  options: ReadOptions,
  timeColumns = new Map<string, string>(),
): DateColumns {
  const witnesses: Witnesses = new Map();
  const written = columns.map((column) =>
    withTimes(table, parseColumn(table, column, witnesses), timeColumns.get(column)),
  );
  if (table.source.format === 'xlsx' && witnesses.size > 0) {
    written.forEach((dates, index) => checkNotSwapped(dates, columns[index]));
  }
  const dateOrder = witnesses.size === 0 ? null : settleOrder(table, witnesses, options.dateOrder);

  const { timeZone = 'UTC' } = options;
  const localInstant = wallClockIn(timeZone);
  let usesZone = false;
  const instants = columns.map((column, index): [string, (number | null)[]] => {
    const columnOffset = offsetNamedBy(column) ?? offsetNamedBy(timeColumns.get(column) ?? '');
    const instantOf = ({ day, timeOfDay, offset }: WrittenDate): number => {
      const reading = (day[dateOrder ?? 'day-first'] ?? NaN) + timeOfDay;
      const minutesAhead = offset ?? columnOffset;
      usesZone ||= minutesAhead === null;
      return minutesAhead === null ? localInstant(reading) : reading - minutesAhead * MINUTE_MS;
    };
    return [column, written[index].map((date) => date && instantOf(date))];
  });
  return { instants: new Map(instants), dateOrder, timeZone: usesZone ? timeZone : null };
}

function parseColumn(table: Table, column: string, witnesses: Witnesses): (WrittenDate | null)[] {
  const read = cellReader(table, column);
  return table.rows.map((row) => {
    const text = read(row);
    if (text === '' || NO_DATE.test(text)) return null;
    const date = parseWrittenDate(text);
    if (!date) {
      if (isBlank(text) || isUnresolved(text) || stateNamed(text) === 'open') return null;
      const advice = 'Write it like 2026-01-31 14:05, or choose another column with mapping (--map).';
      throw cellError(row.row, column, `${quoted(text)} is not a date. ${advice}`);
    }
    if (date.day.spelling !== 'fixed' && !witnesses.has(date.day)) {
      witnesses.set(date.day, { row: row.row, column, text });
    }
    return date;
  });
}

function withTimes(table: Table, dates: (WrittenDate | null)[], column: string | undefined): (WrittenDate | null)[] {
  if (column === undefined) return dates;
  const read = cellReader(table, column);
  return dates.map((date, index) => {
    if (date?.timeOfDay !== 0) return date;
    const time = parseTimeOfDay(read(table.rows[index]));
    return time ? { day: date.day, timeOfDay: time.timeOfDay, offset: time.offset ?? date.offset } : date;
  });
}

/** The zone of a header such as `created_utc`, `Opened (PST)` or `Date (UTC+2)`. */
function offsetNamedBy(column: string): number | null {
  const zone = ZONE_IN_HEADER.exec(column)?.slice(1).find(Boolean);
  return zone ? (parseTimeOfDay(`00:00 ${zone}`)?.offset ?? null) : null;
}

function settleOrder(table: Table, witnesses: Witnesses, chosen: DateOrder | undefined): DateOrder {
  const days = [...witnesses.keys()];
  const firstAgainst = (order: DateOrder): Cell | undefined => [...witnesses].find(([day]) => day[order] === null)?.[1];
  if (chosen) {
    const misfit = firstAgainst(chosen);
    if (misfit) throw cellError(misfit.row, misfit.column, `${quoted(misfit.text)} is not a ${chosen} date.`);
    return chosen;
  }

  const orders = possibleOrders(days);
  if (orders.length === 1) return orders[0];
  if (orders.length === 0) {
    const cells = [firstAgainst('month-first'), firstAgainst('day-first')].flatMap((cell) =>
      cell ? [`${quoted(cell.text)} (row ${cell.row}, column ${quoted(cell.column)})`] : [],
    );
    throw new InputError(`No one order of day and month fits both ${cells.join(' and ')}. Write all dates alike.`);
  }

  const byWholeFile = possibleOrders([...days, ...daysInAnyColumn(table)]);
  if (byWholeFile.length === 1 && orders.includes(byWholeFile[0])) return byWholeFile[0];
  const named = orders.find((order) => [...witnesses.values()].every(({ column }) => PATTERNS[order].test(column)));
  if (named) return named;
  const [day, cell] = [...witnesses].find(([other]) => other[orders[0]] !== other[orders[1]]) ?? [...witnesses][0];
  const readings = new Set(orders.map((order) => isoDayOf(day[order] ?? 0)));
  throw cellError(
    cell.row,
    cell.column,
    `${quoted(cell.text)} may be ${[...readings].join(' or ')}, and no date in the file settles it. ${SET_ORDER} ${orders.join(' or ')}.`,
  );
}

/** A due date can settle the order too. Only columns of nothing but dates count, and dotted ones may be versions. */
function daysInAnyColumn({ columns, rows }: Table): WrittenDay[] {
  return columns.flatMap((_, position) => {
    const days = new Set<WrittenDay>();
    for (const { cells } of rows) {
      if (isBlank(cells[position] ?? '')) continue;
      const day = parseWrittenDate(cells[position])?.day;
      if (day?.spelling !== 'numeric') return [];
      days.add(day);
    }
    return [...days];
  });
}

/** A spreadsheet that expects the other order turns 03/04 into the wrong date, and leaves 25/04 as text. */
function checkNotSwapped(dates: (WrittenDate | null)[], column: string): void {
  const days = [...new Set(dates.flatMap((date) => (date ? [date.day] : [])))];
  const text = days.filter(({ spelling }) => spelling !== 'fixed');
  const converted = days.filter(({ spelling }) => spelling === 'fixed').map((day) => new Date(day['day-first'] ?? 0));
  const looksSwapped =
    text.length > 0 &&
    text.every((day) => day['day-first'] === null || day['month-first'] === null) &&
    converted.every((date) => date.getUTCDate() <= 12) &&
    converted.some((date) => date.getUTCDate() !== date.getUTCMonth() + 1);
  if (!looksSwapped) return;
  throw InputError.at(
    `column ${quoted(column)}`,
    'only days up to the 12th are date cells and the rest are text, so the spreadsheet has probably swapped day and month. Use the original export, or correct the dates.',
  );
}
