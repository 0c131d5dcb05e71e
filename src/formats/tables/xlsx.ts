import { termOf } from '../../core/defects/vocabulary/words.js';
import { InputError } from '../../core/input-error.js';
import { fieldsNamedBy } from './columns.js';
import { filledRows, tableOf } from './grid.js';
import { findHeader, HEADER_SEARCH_ROWS } from './header.js';
import type { Field, ReadOptions } from './options.js';
import { listed, quoted, sourceOf, type Table } from './table.js';
import { readWorkbook, type Sheet } from './workbook/workbook.js';

const DATA_FIELDS: Field[] = ['createdAt', 'interval', 'failureTime', 'count', 'cumulativeCount'];

export async function readXlsx(bytes: Buffer, { sheet: chosen, mapping }: ReadOptions): Promise<Table> {
  const sheets = await readSheets(bytes);
  const names = sheets.map(({ name }) => name);
  const filled = sheets.filter(({ grid }) => grid.length > 0);
  const usable = filled.filter((sheet) => holdsData(sheet, { mapping }));
  const sheet = chosen === undefined ? (usable.at(0) ?? filled.at(0)) : sheetNamed(sheets, chosen);
  if (!sheet) throw new InputError('The file is empty.');

  const others = filled.filter((other) => other !== sheet).map((other) => other.name);
  const notes =
    chosen === undefined && others.length > 0
      ? [`Only the sheet ${quoted(sheet.name)} was read. Set sheet (--sheet) to read another: ${listed(others)}.`]
      : [];
  const table = tableOf(sourceOf('xlsx', { sheet: sheet.name, sheets: names, notes }), filledRows(sheet.grid), mapping);
  return { ...table, fractionColumns: sheet.fractionColumns };
}

async function readSheets(bytes: Buffer): Promise<Sheet[]> {
  try {
    return await readWorkbook(bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `The file is a damaged xlsx workbook (${(error as Error).message}). Save it again, or as CSV.`,
    );
  }
}

function sheetNamed(sheets: Sheet[], name: string): Sheet {
  const sheet =
    sheets.find((other) => other.name === name) ??
    sheets.find((other) => termOf(other.name) === termOf(name)) ??
    sheets.find((_, index) => String(index + 1) === name);
  if (sheet) return sheet;
  const names = listed(sheets.map((other) => other.name));
  throw InputError.at('sheet', `there is no sheet ${quoted(name)}. The sheets are ${names}.`);
}

function holdsData({ grid }: Sheet, { mapping }: ReadOptions): boolean {
  // The rows are copied, because trimming changes them in place.
  const top = filledRows(grid.slice(0, 2 * HEADER_SEARCH_ROWS).map((cells) => [...cells]));
  const { index, score } = findHeader(top, mapping);
  if (score === 0 || index === top.length - 1) return false;
  const isData = (name: string): boolean =>
    name === mapping?.createdAt || fieldsNamedBy(name).some((field) => DATA_FIELDS.includes(field));
  return top[index].cells.some(isData);
}
