import { CsvError, parse, type Options } from 'csv-parse/sync';
import { InputError } from '../../core/input-error.js';
import { isDate } from '../dates/written-date.js';
import { filledRows, tableOf } from './grid.js';
import { findHeader, HEADER_SEARCH_ROWS } from './header.js';
import { SEPARATORS, type ReadOptions, type SeparatorName } from './options.js';
import { checkRowCount, MAX_ROWS, type Source, type Table } from './table.js';

const SAMPLE_LENGTH = 256 * 1024;
const NAMES = Object.keys(SEPARATORS) as SeparatorName[];

// A list in one column is not split, because its dates or numbers may hold commas.
const NO_SEPARATOR = '\u001f';

export function readCsv(wholeText: string, source: Source, options: ReadOptions): Table {
  const [sepLine = '', declared] = /^"?sep=(.)"?[,;\t ]*(?:\r\n?|\n)/i.exec(wholeText) ?? [];
  const text = withoutEmptyEnd(wholeText.slice(sepLine.length));
  // Counting is far quicker than parsing, so a file that is too long is refused at once.
  checkRowCount(countRecords(text) - HEADER_SEARCH_ROWS);
  const separator =
    options.separator ?? NAMES.find((name) => SEPARATORS[name] === declared) ?? detectSeparator(text, options);
  const firstRow = sepLine ? 1 : 0;
  const delimiter = separator ? SEPARATORS[separator] : NO_SEPARATOR;
  // The parser is slow on each row that is not as wide as the first, so an empty row of the header's width leads.
  const emptyRow = `${delimiter.repeat(Math.max(0, probe(text, delimiter, options).width - 1))}\n`;
  const grid = parseGrid(bytesOf(emptyRow, text), delimiter, firstRow);
  return tableOf({ ...source, separator }, filledRows(grid, firstRow), options.mapping);
}

/** A spreadsheet may save a million rows of bare separators below the data. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ',;\t\r\n \u001a'.includes(text[end - 1])) end--;
  const lastCells = /^[,;\t]*/.exec(text.slice(end))?.[0] ?? '';
  return text.slice(0, end + lastCells.length);
}

function countRecords(text: string): number {
  let count = 0;
  let isQuoted = false;
  let quote = text.indexOf('"');
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
    for (; quote >= 0 && quote < end; quote = text.indexOf('"', quote + 1)) isQuoted = !isQuoted;
    if (!isQuoted) count++;
  }
  return count;
}

function settings(delimiter: string): Options {
  return { delimiter, record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true };
}

/** How well this delimiter splits the header. */
function probe(text: string, delimiter: string, { mapping }: ReadOptions): { score: number; width: number } {
  const lenient = { relax_quotes: true, skip_records_with_error: true, to: 2 * HEADER_SEARCH_ROWS };
  const rows = filledRows(parse(text.slice(0, SAMPLE_LENGTH), { ...settings(delimiter), ...lenient }));
  const { index, score } = findHeader(rows, mapping);
  return { score, width: rows.at(Math.max(index, 0))?.cells.length ?? 0 };
}

function detectSeparator(text: string, options: ReadOptions): SeparatorName | null {
  // The comma of `Jan 5, 2026` has a space after it, and splits nothing.
  const isOneDate = (line: string): boolean => isDate(line.trim()) && !/[;\t|]|^,|,(?! \S)/.test(line);
  const topLines = text.split(/[\r\n]+/, HEADER_SEARCH_ROWS);
  const firstDate = topLines.findIndex(isOneDate);
  if (firstDate >= 0 && !/[,;\t|]/.test(topLines[firstDate - 1] ?? '') && topLines.slice(firstDate).every(isOneDate)) {
    return null;
  }

  const candidates = NAMES.map((name) => ({ name, ...probe(text, SEPARATORS[name], options) }));
  const [best] = candidates
    .filter(({ width }) => width > 1)
    .sort((one, other) => other.score - one.score || other.width - one.width);
  return best?.name ?? null;
}

/** Joining the two as text would copy the whole file once more. */
function bytesOf(start: string, rest: string): Buffer {
  const bytes = Buffer.alloc(Buffer.byteLength(start) + Buffer.byteLength(rest));
  bytes.write(rest, bytes.write(start));
  return bytes;
}

function parseGrid(bytes: Buffer, delimiter: string, firstRow: number): string[][] {
  const strict = { ...settings(delimiter), to: 2 * MAX_ROWS + 1 };
  const attempts: Options[] = [strict, { ...strict, trim: true }, { ...strict, ltrim: true, relax_quotes: true }];
  let firstError: CsvError | undefined;
  for (const attempt of attempts) {
    try {
      const grid = parse(bytes, attempt);
      if (grid.length === strict.to) checkRowCount(grid.length);
      // People type a stray quote, as in 5" screen. It is harmless unless it swallows the rows that follow.
      if (!attempt.relax_quotes || !grid.some((cells) => cells.some(mayHideRows))) return grid;
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      firstError ??= error;
    }
  }
  throw InputError.at(
    `row ${firstRow + Number(firstError?.records)}`,
    'has unbalanced quotes, so the file is damaged. Export it again, or put the cell in quotes and double each quote inside it.',
  );
}

function mayHideRows(cell: string): boolean {
  return cell.includes('"') && /[\r\n]/.test(cell);
}
