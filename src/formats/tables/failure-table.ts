import { termOf, terms } from '../../core/defects/vocabulary/words.js';
import type { History } from '../../core/history.js';
import { InputError } from '../../core/input-error.js';
import { DAY_MS } from '../../core/time.js';
import { isDate } from '../dates/written-date.js';
import { cellReader, matchColumns } from './columns.js';
import { readDateColumns } from './date-columns.js';
import { readNumberColumns } from './number-columns.js';
import { FAILURE_FIELDS, type Field, type Layout, type Mapping, type ReadOptions } from './options.js';
import { cellError, quoted, type Table } from './table.js';

export interface HistoryReading {
  kind: 'history';
  history: History;
  layout: Layout;
}

type Numbers = Partial<Record<Field, number[]>>;
type Refuse = (field: Field, index: number, message: string) => never;

const ISSUE_SIGNS = ['title', 'type', 'status', 'severity', 'priority', 'resolution'] as const;
const ROWS_TO_LOOK_AT = 10;
const UNITS = terms('ms, s, sec, seconds, min, minutes, h, hr, hrs, hours, d, days, weeks, months, count, n, #');

/** The columns of an interval or count table, or null if the table lists issues. */
export function failureColumns(table: Table, chosen: Mapping = {}): Mapping | null {
  const all = matchColumns(table.columns, [...FAILURE_FIELDS, ...ISSUE_SIGNS, 'createdAt'], chosen);
  const isChosen = FAILURE_FIELDS.some((field) => chosen[field]);
  if (!isChosen && ISSUE_SIGNS.some((field) => all[field])) return null;
  // A column called Defects or Failure time may just as well hold descriptions or dates.
  const holdsNumbers = (column: string | undefined): boolean => {
    if (column === undefined) return false;
    const cells = table.rows.slice(0, ROWS_TO_LOOK_AT).map(cellReader(table, column));
    return (
      isChosen ||
      cells.length === 0 ||
      cells.some((cell) => /^[-+.,]?\p{N}[\p{N}\s.,'’e+-]*$/iu.test(cell) && !isDate(cell))
    );
  };

  const pick = (...choices: Field[][]): Mapping =>
    Object.fromEntries(
      choices.flatMap((fields) => {
        const field = fields.find((name) => chosen[name]) ?? fields.find((name) => all[name]);
        return field ? [[field, all[field]]] : [];
      }),
    );
  if (holdsNumbers(all.count ?? all.cumulativeCount)) {
    if (all.interval && !(all.length ?? all.periodEnd) && !chosen.count) {
      throw new InputError(
        `Beside counts, the column ${quoted(all.interval)} may hold each period's length or its number. Name it in mapping.length or mapping.period (--map).`,
      );
    }
    return pick(['count', 'cumulativeCount'], ['length', 'periodEnd', 'createdAt', 'period'], ['effort']);
  }
  return holdsNumbers(all.interval ?? all.failureTime) ? pick(['interval', 'failureTime'], ['failure']) : null;
}

export function readFailureTable(whole: Table, found: Mapping, options: ReadOptions): HistoryReading {
  // `Failure` may number the failures rather than flag them.
  const { failure, ...unflagged } = found;
  const table = withoutUnitsRow(whole);
  const isNumbering = table.rows.map(cellReader(table, failure ?? '')).every((text, index) => text === `${index + 1}`);
  const mapping: Mapping = isNumbering ? unflagged : found;
  if (table.rows.length === 0) throw new InputError('The table has a header but no rows.');

  const fields = FAILURE_FIELDS.filter((field) => mapping[field] && field !== 'period');
  const columns = readNumberColumns(
    table,
    fields.flatMap((field) => mapping[field] ?? []),
    options.decimal,
  );
  const numbers: Numbers = Object.fromEntries(fields.map((field) => [field, columns.get(mapping[field] ?? '')]));
  const refuse: Refuse = (field, index, message) => {
    throw cellError(table.rows[index].row, mapping[field] ?? field, message);
  };
  const calendar = calendarOf(table, mapping, options, refuse);
  const hasCounts = numbers.count ?? numbers.cumulativeCount;
  const history = hasCounts
    ? countsOf({ ...numbers, length: numbers.length ?? calendar.lengths }, refuse)
    : intervalsOf(numbers, refuse);

  const notes = [...table.source.notes, ...table.ignored.map(({ row, reason }) => `Row ${row} ${reason}.`)];
  const { dateOrder } = calendar;
  const layout = { ...table.source, dateOrder, timeZone: null, columns: table.columns, mapping, notes };
  return { kind: 'history', history, layout };
}

function withoutUnitsRow(table: Table): Table {
  const [first, ...rest] = table.rows;
  const isUnit = (cell: string): boolean => !/\d/.test(cell) && (/^[[(].*[\])]$/.test(cell) || UNITS.has(termOf(cell)));
  if (!first?.cells.filter(Boolean).every(isUnit)) return table;
  return { ...table, rows: rest, ignored: [{ row: first.row, reason: 'gives units' }, ...table.ignored] };
}

/** Periods named by date or number must follow each other, because a missing row may or may not mean no defects. */
function calendarOf(
  table: Table,
  { createdAt, period }: Mapping,
  options: ReadOptions,
  refuse: Refuse,
): { lengths?: number[]; dateOrder: Layout['dateOrder'] } {
  const column = createdAt ?? period;
  if (!column) return { dateOrder: null };
  const labels = table.rows.map(cellReader(table, column));
  const dates = labels.some(isDate) ? readDateColumns(table, [column], { dateOrder: options.dateOrder }) : null;
  const starts = dates?.instants.get(column)?.map((instant) => (instant ?? NaN) / DAY_MS) ?? labels.map(Number);
  if (!dates && starts.some(Number.isNaN)) return { dateOrder: null };

  const steps = starts.slice(1).map((start, index) => start - starts[index]);
  const isMonth = (step: number): boolean => dates !== null && step >= 28 && step <= 31;
  const uneven = steps.findIndex((step) => !(step > 0 && (step === steps[0] || (isMonth(step) && isMonth(steps[0])))));
  if (uneven >= 0) {
    refuse(
      createdAt ? 'createdAt' : 'period',
      uneven + 1,
      'periods must follow each other evenly, oldest first. Add the missing ones with a count of 0, or add a column "length".',
    );
  }
  return { lengths: [...steps, steps.at(-1) ?? 1], dateOrder: dates?.dateOrder ?? null };
}

function stepsOf(numbers: Numbers, field: Field, refuse: Refuse): number[] | undefined {
  return numbers[field]?.map((total, index, totals) => {
    const before = index === 0 ? 0 : totals[index - 1];
    if (total < before)
      refuse(field, index, `${total} is less than the ${before} above it, but the column is cumulative.`);
    return total - before;
  });
}

/** A column called Time may hold lengths, or week numbers, where period ends are expected. */
function lengthsFromEnds(numbers: Numbers, refuse: Refuse): number[] | undefined {
  const lengths = stepsOf(numbers, 'periodEnd', refuse);
  if (!lengths || lengths.length < 3) return lengths;
  const [first, ...later] = lengths;
  if (later.filter((length) => length === 0).length > later.length / 2) {
    refuse(
      'periodEnd',
      lengths.indexOf(0, 1),
      'the time stands still. If it is the length of each period, name it in mapping.length (--map).',
    );
  }
  if (later.every((length) => length === 1) && first > 2) {
    refuse(
      'periodEnd',
      0,
      `the first period would be ${first} long. If the column numbers the periods, name it in mapping.period (--map).`,
    );
  }
  return lengths;
}

function intervalsOf(numbers: Numbers, refuse: Refuse): History {
  const intervals: number[] = [];
  let quiet = 0;
  (numbers.interval ?? stepsOf(numbers, 'failureTime', refuse))?.forEach((interval, index) => {
    const failed = numbers.failure?.[index] ?? 1;
    if (failed !== 0 && failed !== 1) refuse('failure', index, 'must be 1 for a failure, or 0 for time without one.');
    quiet += interval;
    if (failed === 0) return;
    intervals.push(quiet);
    quiet = 0;
  });
  return { kind: 'intervals', intervals, ...(quiet > 0 && { quietTail: quiet }) };
}

function countsOf(numbers: Numbers, refuse: Refuse): History {
  const countField = numbers.count ? 'count' : 'cumulativeCount';
  const fraction = numbers[countField]?.findIndex((count) => !Number.isSafeInteger(count)) ?? -1;
  if (fraction >= 0) refuse(countField, fraction, 'a count must be a whole number.');
  const rawCounts = numbers.count ?? stepsOf(numbers, 'cumulativeCount', refuse) ?? [];
  const rawLengths = numbers.length ?? lengthsFromEnds(numbers, refuse);

  const periods: { count: number; length: number; effort: number }[] = [];
  rawCounts.forEach((count, index) => {
    const period = { count, length: rawLengths?.[index] ?? 1, effort: numbers.effort?.[index] ?? 0 };
    const last = periods.at(-1);
    if (period.length > 0) {
      periods.push(period);
    } else if (last) {
      // Two rows that end at the same time are one period.
      last.count += period.count;
      last.effort += period.effort;
    } else if (count > 0) {
      refuse(numbers.length ? 'length' : 'periodEnd', index, 'the first period must be longer than 0.');
    }
  });
  return {
    kind: 'counts',
    counts: periods.map(({ count }) => count),
    ...(rawLengths && { lengths: periods.map(({ length }) => length) }),
    ...(numbers.effort && { effort: periods.map(({ effort }) => effort) }),
  };
}
