import { unzipSync, zipSync, type Unzipped } from 'fflate';
import readWorkbook, { type Sheet } from 'read-excel-file/universal';
import { termOf } from '../../core/defects/vocabulary/words.js';
import { InputError } from '../../core/input-error.js';
import { isoOf, SECOND_MS } from '../../core/time.js';
import { fieldsNamedBy } from './columns.js';
import { filledRows, tableOf } from './grid.js';
import { findHeader, HEADER_SEARCH_ROWS } from './header.js';
import type { Field, ReadOptions } from './options.js';
import { listed, MAX_CELLS, MAX_UNPACKED_BYTES, quoted, sourceOf, type Row, type Table } from './table.js';

const LAST_SHEET_ROW = 1_048_576;
const PIECE_BYTES = 64 * 1024;
const ADDRESS = /\sr=["']([A-Z]+)?(\d+)["'][^<>]{0,200}?(\/)?>/g;
const ISO_TIME_CELL = /( t="d"[^<>]{0,200}>(?:<f[^<]{0,9000}(?:<\/f>)?)?<v>)([\d-]{10}T)?(\d\d:[\d:.]{2,20})(?=<)/g;
const DATA_FIELDS: Field[] = ['createdAt', 'interval', 'failureTime', 'count', 'cumulativeCount'];

export async function readXlsx(bytes: Buffer, { sheet: chosen, mapping }: ReadOptions): Promise<Table> {
  const sheets = await readSheets(bytes);
  const names = sheets.map(({ sheet }) => sheet);
  const filled = sheets.filter(({ data }) => data.length > 0);
  const usable = filled.filter((sheet) => holdsData(sheet, { mapping }));
  const sheet = chosen === undefined ? (usable.at(0) ?? filled.at(0)) : sheetNamed(sheets, chosen);
  if (!sheet) throw new InputError('The file is empty.');

  const others = filled.filter((other) => other !== sheet).map((other) => other.sheet);
  const notes =
    chosen === undefined && others.length > 0
      ? [`Only the sheet ${quoted(sheet.sheet)} was read. Set sheet (--sheet) to read another: ${listed(others)}.`]
      : [];
  const table = tableOf(sourceOf('xlsx', { sheet: sheet.sheet, sheets: names, notes }), rowsOf(sheet.data), mapping);
  const hasFractions = sheet.data.some((cells) => cells.some((cell) => typeof cell === 'number' && cell % 1 !== 0));
  return hasFractions ? { ...table, decimal: 'point' } : table;
}

async function readSheets(bytes: Buffer): Promise<Sheet[]> {
  try {
    return await readWorkbook(repack(bytes));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `The file is a damaged xlsx workbook (${(error as Error).message}). Save it again, or as CSV.`,
    );
  }
}

/** The reader takes only an archive. Stored without compression, it has nothing to unpack again. */
function repack(bytes: Buffer): ArrayBuffer {
  const parts = unpack(bytes);
  checkExtent(parts);
  respellDates(parts);
  return zipSync(parts, { level: 0, mtime: Date.UTC(2000, 0) }).buffer;
}

/** No part grows beyond the size that it declares, so the sum of those bounds the memory. */
function unpack(bytes: Buffer): Unzipped {
  const isXml = (name: string): boolean => /\.(xml|rels)$/.test(name);
  let size = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (isXml(name)) size += originalSize;
      return false;
    },
  });
  if (size > MAX_UNPACKED_BYTES) throw tooLarge(`unpacks to more than ${MAX_UNPACKED_BYTES / 1024 ** 2} MB`);
  const parts = unzipSync(bytes, { filter: ({ name }) => isXml(name) });
  if (!('xl/workbook.xml' in parts)) {
    throw new InputError('The file is a zip archive but no xlsx workbook. Unpack it, or save it as xlsx or CSV.');
  }
  return parts;
}

/** The reader fills the whole rectangle up to the last cell, however few cells a sheet has. */
function checkExtent(parts: Unzipped): void {
  let cells = 0;
  for (const part of Object.values(parts)) {
    let [height, width] = [0, 0];
    for (const xml of piecesOf(part)) {
      for (const [, letters = '', row, isEmpty] of xml.matchAll(ADDRESS)) {
        if (Number(row) > LAST_SHEET_ROW || letters.length > 3) throw new Error('a cell lies outside the sheet');
        if (isEmpty || !letters) continue;
        height = Math.max(height, Number(row));
        width = Math.max(width, columnNumber(letters));
      }
    }
    cells += height * width;
  }
  if (cells > MAX_CELLS) throw tooLarge(`spans more than ${MAX_CELLS.toLocaleString('en')} cells`);
}

/** A part as text, cut between tags, so that the whole is not in memory twice. */
function* piecesOf(part: Uint8Array): Generator<string> {
  const xml = Buffer.from(part.buffer, part.byteOffset, part.length);
  for (let from = 0; from < xml.length;) {
    const nextTag = xml.indexOf('<', from + PIECE_BYTES);
    const to = nextTag < 0 ? xml.length : nextTag;
    yield xml.toString('latin1', from, to);
    from = to;
  }
}

/**
 * The reader misses the 1904 calendar as LibreOffice marks it, and takes a date that is stored as ISO 8601 text to be in
 * the machine's zone.
 */
function respellDates(parts: Unzipped): void {
  for (const [name, part] of Object.entries(parts)) {
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length);
    if (!xml.includes(' date1904="true"') && !xml.includes(' t="d"')) continue;
    const respelled = xml
      .toString('latin1')
      .replace(' date1904="true"', ' date1904="1"')
      .replace(
        ISO_TIME_CELL,
        (_, start: string, day: string | undefined, time: string) => `${start}${day ?? '1899-12-30T'}${time}Z`,
      );
    parts[name] = Buffer.from(respelled, 'latin1');
  }
}

function columnNumber(letters: string): number {
  let number = 0;
  for (const letter of letters) number = number * 26 + parseInt(letter, 36) - 9;
  return number;
}

function tooLarge(how: string): InputError {
  return new InputError(`The workbook ${how}. Save the sheet that you need as CSV.`);
}

function sheetNamed(sheets: Sheet[], name: string): Sheet {
  const sheet =
    sheets.find((other) => other.sheet === name) ??
    sheets.find((other) => termOf(other.sheet) === termOf(name)) ??
    sheets.find((_, index) => String(index + 1) === name);
  if (sheet) return sheet;
  const names = listed(sheets.map((other) => other.sheet));
  throw InputError.at('sheet', `there is no sheet ${quoted(name)}. The sheets are ${names}.`);
}

function holdsData({ data }: Sheet, { mapping }: ReadOptions): boolean {
  const top = rowsOf(data.slice(0, 2 * HEADER_SEARCH_ROWS));
  const { index, score } = findHeader(top, mapping);
  if (score === 0 || index === top.length - 1) return false;
  const isData = (name: string): boolean =>
    name === mapping?.createdAt || fieldsNamedBy(name).some((field) => DATA_FIELDS.includes(field));
  return top[index].cells.some(isData);
}

function rowsOf(data: Sheet['data']): Row[] {
  return filledRows(data.map((cells) => cells.map(textOf)));
}

function textOf(cell: unknown): string {
  // A date cell has no zone, and its fraction of a day is a hair off the second that was typed.
  if (cell instanceof Date) {
    const instant = Math.round(cell.getTime() / SECOND_MS) * SECOND_MS;
    return Number.isNaN(instant) ? '#VALUE!' : isoOf(instant).replace('.000Z', '');
  }
  return typeof cell === 'string' || typeof cell === 'number' || typeof cell === 'boolean' ? String(cell) : '';
}
