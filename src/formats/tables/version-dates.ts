import { DateTime } from 'luxon';
import { versionKey } from '../../core/defects/release-context.js';
import { InputError } from '../../core/input-error.js';
import { parseWrittenDate } from '../dates/written-date.js';
import { cellReader } from './columns.js';
import { readDateColumns } from './date-columns.js';
import type { Layout, ReadOptions } from './options.js';
import { openFile } from './read-file.js';
import { isBlank } from './statuses.js';
import { cellError, listed, quoted, type IgnoredRow, type Table } from './table.js';
import { versionColumns } from './version-columns.js';

export interface VersionDate {
  name: string;
  /** YYYY-MM-DD. */
  releaseDate: string;
}

export interface VersionDates {
  /** In the order of the file, each once. */
  versions: VersionDate[];
  /** Rows that give no date, or repeat a version. */
  ignored: IgnoredRow[];
  /** Its notes name the two columns that were read. */
  layout: Layout;
}

export type VersionReadOptions = Omit<ReadOptions, 'mapping' | 'decimal'>;

const LONGEST_NAME = 200;
const DATE_CELL = /^\d{4}-\d\d-\d\dT00:00:00$/;
const NOT_YET = /^(?:unreleased|not released|planned|tba)$/i;
const AS_TEXT = 'Format the column as text and type the versions again, or use a CSV file.';

/** Reads a table of versions and the days on which they shipped, or are planned to. */
export async function readVersionDates(bytes: Buffer, options: VersionReadOptions = {}): Promise<VersionDates> {
  const { sheet, encoding, separator, dateOrder, timeZone = 'UTC' } = options;
  const table = await openFile(bytes, { sheet, encoding, separator });
  if ('history' in table) throw new InputError('The file is a history of defects, not a list of versions.');
  const { version, date } = versionColumns(table);
  if (version === undefined || date === undefined) {
    const found = table.columns.length > 0 ? `, and has ${listed(table.columns)}` : '';
    throw new InputError(`A file of versions needs a header with the columns "version" and "release date"${found}.`);
  }
  checkStoredAsText(table, version);

  const dated = withDatesOnly(table, date);
  const dates = readDateColumns(dated, [date], { dateOrder, timeZone });
  const instants = dates.instants.get(date) ?? [];
  const readName = cellReader(table, version);
  const ignored = [...dated.ignored];
  const seen = new Map<string, VersionDate & { row: number }>();
  for (const [index, cells] of dated.rows.entries()) {
    const { row } = cells;
    const name = readName(cells).normalize();
    if (isBlank(name)) throw cellError(row, version, 'the version is missing. Fill it in or remove the row.');
    if (name.length > LONGEST_NAME) throw cellError(row, version, `is longer than ${LONGEST_NAME} characters.`);
    const releaseDate = DateTime.fromMillis(instants[index] ?? NaN, { zone: timeZone }).toISODate();
    const earlier = seen.get(versionKey(name));
    if (releaseDate === null) ignored.push({ row, reason: 'has no date' });
    else if (!earlier) seen.set(versionKey(name), { name, releaseDate, row });
    else if (earlier.releaseDate === releaseDate) ignored.push({ row, reason: 'repeats a version' });
    else {
      const hint = /^\d+\.\d$/.test(name) ? `, or put back the 0 if a spreadsheet has shortened ${name}0` : '';
      throw cellError(row, version, `${quoted(name)} has another date in row ${earlier.row}. Keep one${hint}.`);
    }
  }
  if (seen.size === 0) throw new InputError('The file gives no version a date.');

  const notes = [`Columns: versions from ${quoted(version)}, dates from ${quoted(date)}.`, ...table.source.notes];
  return {
    versions: Array.from(seen.values(), ({ name, releaseDate }) => ({ name, releaseDate })),
    ignored: ignored.sort((one, other) => one.row - other.row),
    layout: { ...table.source, dateOrder: dates.dateOrder, timeZone: null, columns: table.columns, mapping: {}, notes },
  };
}

/** A spreadsheet takes 1.10 for the number 1.1 or for 1 October, and what was typed cannot be had back. */
function checkStoredAsText(table: Table, column: string): void {
  if (table.source.format !== 'xlsx') return;
  if (table.fractionColumns?.has(table.columns.indexOf(column))) {
    throw InputError.at(
      `column ${quoted(column)}`,
      `the versions are stored as numbers, so 1.10 cannot be told from 1.1, nor 2.0 from 2. ${AS_TEXT}`,
    );
  }
  const read = cellReader(table, column);
  const changed = table.rows.find((row) => DATE_CELL.test(read(row)));
  if (changed) throw cellError(changed.row, column, `the spreadsheet has turned the version into a date. ${AS_TEXT}`);
}

/** Sets aside the versions that have no date yet. */
function withDatesOnly(table: Table, column: string): Table {
  const read = cellReader(table, column);
  const undated = new Set(table.rows.filter((row) => isBlank(read(row)) || NOT_YET.test(read(row))));
  const rows = table.rows.filter((row) => !undated.has(row));
  // A year alone would pass for a spreadsheet's day number.
  const faulty = rows.find((row) => /^\d{1,4}$/.test(read(row)) || !parseWrittenDate(read(row)));
  if (faulty) {
    const fault = `${quoted(read(faulty))} is not a date. Write it like 2026-01-31, or leave it empty.`;
    throw cellError(faulty.row, column, fault);
  }
  const ignored = Array.from(undated, ({ row }) => ({ row, reason: 'has no date' }));
  return { ...table, rows, ignored: [...table.ignored, ...ignored] };
}
