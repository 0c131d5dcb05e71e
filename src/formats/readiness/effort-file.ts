import { InputError } from '../../core/input-error.js';
import type { EffortDay } from '../../core/readiness/effort.js';
import { isoDayOf } from '../../core/time.js';
import { readCsv } from '../tables/csv.js';
import { readDateColumns } from '../tables/date-columns.js';
import { decodeText } from '../tables/decode.js';
import { readNumberColumns } from '../tables/number-columns.js';
import type { ReadOptions } from '../tables/options.js';
import { cellError, listed, sourceOf } from '../tables/table.js';

/** A CSV with the columns `date` and `effort`. */
export function readEffortFile(
  bytes: Buffer,
  { dateOrder, decimal }: Pick<ReadOptions, 'dateOrder' | 'decimal'>,
): EffortDay[] {
  const table = readCsv(decodeText(bytes).text, sourceOf('csv'), {});
  const [dateColumn, effortColumn] = ['date', 'effort'].map((name) => {
    const column = table.columns.find((each) => each.toLowerCase() === name);
    if (column) return column;
    throw new InputError(`It needs the columns "date" and "effort", and has ${listed(table.columns)}.`);
  });
  // An export that failed would otherwise put the verdict back on the calendar, unnoticed.
  if (table.rows.length === 0) throw new InputError('It lists no days.');
  const [instants] = readDateColumns(table, [dateColumn], { dateOrder }).instants.values();
  const [efforts] = readNumberColumns(table, [effortColumn], decimal).values();
  return instants.map((instant, index) => {
    if (instant === null) throw cellError(table.rows[index].row, dateColumn, 'the date is missing.');
    return { date: isoDayOf(instant), effort: efforts[index] };
  });
}
