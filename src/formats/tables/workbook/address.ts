export const LAST_SHEET_ROW = 1_048_576;

const BEFORE_A = 'A'.charCodeAt(0) - 1;
const CELL_ADDRESS = /^[A-Z]{1,3}\d{1,7}$/;

/** 28 for `AB` or `AB7`. */
export function columnOf(address: string): number {
  let column = 0;
  for (let index = 0; index < address.length && address.charCodeAt(index) > BEFORE_A; index++) {
    column = column * 26 + address.charCodeAt(index) - BEFORE_A;
  }
  return column;
}

/** 7 for `AB7`. */
export function rowOf(address: string): number {
  if (!CELL_ADDRESS.test(address)) throw new Error('a cell has no valid address');
  let start = 1;
  while (address.charCodeAt(start) > BEFORE_A) start++;
  return Number(address.slice(start));
}

export const cellName = (row: number, column: number): string => `the cell in row ${row}, column ${column}`;
