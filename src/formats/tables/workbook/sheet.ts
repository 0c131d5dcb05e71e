import { cellName, columnOf, LAST_SHEET_ROW, rowOf } from './address.js';
import { checkCellCount } from './archive.js';
import { cellValue, type Lookups } from './cell.js';
import { RichText } from './strings.js';
import { walk, type Attributes } from './xml.js';

export interface SheetCells {
  /** The rectangle from A1 to the last row and column that hold a value. */
  grid: string[][];
  /** The positions of the columns in which a number is stored with a fraction. */
  fractionColumns: Set<number>;
}

/** `cellsBefore` are those of the sheets already read, as the limit is for the whole workbook. */
export function readCells(part: Uint8Array, lookups: Lookups, cellsBefore: number): SheetCells {
  const grid: string[][] = [];
  const fractionColumns = new Set<number>();
  let [lastRow, lastColumn, width] = [0, 0, 0];

  eachCell(part, (cell, stored, enclosingRow) => {
    // Some programs give no addresses: a cell then follows the one before it.
    const row = cell.r ? rowOf(cell.r) : enclosingRow;
    const column = cell.r ? columnOf(cell.r) : 1 + (row === lastRow ? lastColumn : 0);
    if (!Number.isInteger(row) || row < 1 || row > LAST_SHEET_ROW) throw new Error('a cell lies outside the sheet');
    if (row < lastRow || (row === lastRow && column <= lastColumn))
      throw new Error(`${cellName(row, column)} is out of order`);
    lastRow = row;
    lastColumn = column;

    const value = cellValue(cell, stored, lookups);
    if (value === undefined) throw new Error(`${cellName(row, column)} has no valid value`);
    if (value === '') return;
    if (typeof value === 'number' && value % 1 !== 0) fractionColumns.add(column - 1);
    width = Math.max(width, column);
    checkCellCount(cellsBefore + row * width);
    while (grid.length < row) grid.push(new Array<string>(width).fill(''));
    widen(grid[row - 1], width);
    grid[row - 1][column - 1] = String(value);
  });

  for (const cells of grid) widen(cells, width);
  return { grid, fractionColumns };
}

function widen(cells: string[], width: number): void {
  while (cells.length < width) cells.push('');
}

/** Gives each cell with the text that it stores, which for a formula is its last result. */
function eachCell(part: Uint8Array, visit: (cell: Attributes, stored: string, enclosingRow: number) => void): void {
  const inline = new RichText();
  let cell: Attributes = {};
  let value = '';
  let row = 0;
  let [hasData, isData, isValue] = [false, false, false];
  walk(part, {
    open: (element, attributes) => {
      if (element === 'v') isValue = isData;
      else if (element === 'c') cell = attributes();
      else if (element === 'row') row = Number(attributes().r ?? row + 1);
      else if (element === 'sheetData') hasData = isData = true;
      else if (isData) inline.open(element);
    },
    text: (text) => {
      if (isValue) value += text;
      else inline.text(text);
    },
    close: (element) => {
      if (element === 'v') isValue = false;
      else if (element === 'c' && isData) {
        const inlineText = inline.take();
        visit(cell, cell.t === 'inlineStr' ? inlineText : value, row);
        value = '';
      } else if (element === 'sheetData') isData = false;
      else inline.close(element);
    },
  });
  if (!hasData) throw new Error('a sheet has no list of cells');
}
