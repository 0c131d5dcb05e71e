import { termOf, terms } from '../../core/defects/vocabulary/words.js';
import { InputError } from '../../core/input-error.js';
import { isDate } from '../dates/written-date.js';
import { findHeader } from './header.js';
import { SEPARATORS, type Mapping } from './options.js';
import { checkRowCount, checkWidth, type IgnoredRow, type Row, type Source, type Table } from './table.js';

const TOTALS = terms('total, totals, grand total, sum, summe, gesamt, suma, razem, итого, всего, 合計, 合计, 总计');

/** Trims the cells, in place since a grid can be large, and drops the rows that are empty or only draw a line. */
export function filledRows(grid: string[][], firstRow = 1): Row[] {
  const rows: Row[] = [];
  grid.forEach((cells, index) => {
    if (!cells.some((cell) => /[^\s\p{Cf}:=-]/u.test(cell))) return;
    cells.forEach((cell, position) => (cells[position] = tidy(cell)));
    rows.push({ row: firstRow + index, cells });
  });
  return rows;
}

/** PostgreSQL refuses a NUL, and a leading ' only keeps a spreadsheet from running the cell as a formula. */
export function tidy(cell: string): string {
  const text = (cell.includes('\0') ? cell.replaceAll('\0', '') : cell).trim();
  return text.startsWith("'") ? text.replace(/^'\s*(?=[=+\-@＝＋－＠])/, '') : text;
}

export function tableOf(source: Source, allRows: Row[], mapping?: Mapping): Table {
  if (allRows.length === 0) throw new InputError('The file is empty.');
  const { index } = findHeader(allRows, mapping);
  const body = allRows.slice(index + 1);
  checkRowCount(body.length);
  const names = index < 0 ? allRows[0].cells.map(() => '') : allRows[index].cells;
  const columns = names.map((name, position) => name.replace(/\s+/g, ' ') || `Column ${position + 1}`);
  checkWidth(columns.length, body.length);
  const namedWidth = names.findLastIndex(Boolean) + 1;

  const rows: Row[] = [];
  const ignored: IgnoredRow[] = [];
  const short: number[] = [];
  for (const row of body) {
    if (source.separator) checkShape(row, columns.length, SEPARATORS[source.separator]);
    if (index >= 0 && names.every((name, position) => name === (row.cells[position] ?? ''))) {
      ignored.push({ row: row.row, reason: 'repeats the header' });
    } else if (isTotal(row)) {
      ignored.push({ row: row.row, reason: 'is a total' });
    } else {
      rows.push(row);
      if (row.cells.length < namedWidth && row.cells.length > 1) short.push(row.row);
    }
  }
  const notes = [...source.notes];
  if (short.length > 0) {
    notes.push(
      `Rows with fewer cells than the header were read as if their last cells were empty: ${short.length}, from row ${short[0]} on.`,
    );
  }
  return { source: { ...source, notes }, columns, rows, ignored };
}

function isTotal({ cells }: Row): boolean {
  const first = cells.find(Boolean) ?? '';
  return first.length < 15 && !/\d/.test(first) && TOTALS.has(termOf(first)) && !cells.some(isDate);
}

function checkShape({ row, cells }: Row, width: number, separator: string): void {
  if (cells.length > width && cells.slice(width).some(Boolean)) {
    throw InputError.at(
      `row ${row}`,
      `has ${cells.length} cells, but the header has ${width}. Put quotes around any cell that holds the separator, or export the file again.`,
    );
  }
  if (width > 1 && !cells.slice(1).some(Boolean) && cells[0].split(separator).length >= width) {
    throw InputError.at(`row ${row}`, 'is wrapped whole in quotes, so the file is damaged. Export it again.');
  }
}
