import { InputError } from '../../core/input-error.js';
import type { Layout } from './options.js';

export const MAX_ROWS = 500_000;
const MAX_COLUMNS = 20_000;
export const MAX_CELLS = 50_000_000;
export const MAX_UNPACKED_BYTES = 400 * 1024 * 1024;

const LONGEST_QUOTE = 60;
const NAMES_IN_MESSAGE = 60;

export interface Row {
  /** As a spreadsheet numbers it. In JSON it is the item's position, and in JSON Lines its line. */
  row: number;
  cells: string[];
}

export interface Cell {
  row: number;
  column: string;
  text: string;
}

export interface IgnoredRow {
  row: number;
  reason: string;
}

export type Source = Pick<Layout, 'format' | 'encoding' | 'separator' | 'sheet' | 'sheets' | 'notes'>;

/** What every format comes down to: named columns over rows of trimmed text, with no empty row. */
export interface Table {
  source: Source;
  columns: string[];
  rows: Row[];
  ignored: IgnoredRow[];
  /** Where a workbook stores fractions as numbers. Their decimal mark is a point, and their trailing zeros are lost. */
  fractionColumns?: Set<number>;
}

export function sourceOf(format: Source['format'], details: Partial<Source> = {}): Source {
  return { format, encoding: null, separator: null, sheet: null, sheets: [], notes: [], ...details };
}

export function checkRowCount(count: number): void {
  if (count > MAX_ROWS) {
    throw new InputError(
      `The file has more than ${MAX_ROWS.toLocaleString('en')} rows. Split it, for example by year.`,
    );
  }
}

export function checkWidth(columns: number, rows: number): void {
  if (columns > MAX_COLUMNS || columns * rows > MAX_CELLS) {
    const limits = `${MAX_COLUMNS.toLocaleString('en')} columns or ${MAX_CELLS.toLocaleString('en')} cells`;
    throw new InputError(`The file has more than ${limits}. Export fewer fields.`);
  }
}

/** A file's own text, made fit for a message. */
export function quoted(text: string): string {
  const line = text.slice(0, LONGEST_QUOTE).replace(/[\p{Cc}\p{Cs}]+/gu, ' ');
  return `"${line}${text.length > LONGEST_QUOTE ? '…' : ''}"`;
}

export function listed(names: string[], limit = NAMES_IN_MESSAGE): string {
  const distinct = [...new Set(names)];
  const hidden = distinct.length - limit;
  return distinct.slice(0, limit).map(quoted).join(', ') + (hidden > 0 ? ` and ${hidden} more` : '');
}

export function cellError(row: number, column: string, message: string): InputError {
  return InputError.at(`row ${row}, column ${quoted(column)}`, message);
}
