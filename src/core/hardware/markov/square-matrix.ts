import { type Balance, mirror } from './balance.js';
import { total } from './chain.js';

export type Rows = Float64Array[];

/** Smaller entries are dropped: their products would be subnormal numbers, which are very slow. */
export const NEGLIGIBLE = 1e-150;

/** Entries below this may have lost digits to the dropped ones, so they are not compared. */
const FLOOR = 1e-135;

/** Four rows at a time, so that the product is read and written a quarter as often. */
export function vectorTimes(vector: Float64Array, rows: Rows): Float64Array {
  const size = vector.length;
  const product = new Float64Array(size);
  const weightOf = (from: number): number => (from >= size || vector[from] < NEGLIGIBLE ? 0 : vector[from]);
  const rowOf = (from: number): Float64Array => rows[Math.min(from, size - 1)];
  // prettier-ignore
  for (let from = 0; from < size; from += 4) {
    const w0 = weightOf(from), w1 = weightOf(from + 1), w2 = weightOf(from + 2), w3 = weightOf(from + 3);
    if (w0 + w1 + w2 + w3 === 0) continue;
    const r0 = rowOf(from), r1 = rowOf(from + 1), r2 = rowOf(from + 2), r3 = rowOf(from + 3);
    for (let to = 0; to < size; to++) product[to] += w0 * r0[to] + w1 * r1[to] + w2 * r2[to] + w3 * r3[to];
  }
  return product;
}

/**
 * Nearly all the time of a large stiff chain is spent here. Working on three rows and four columns at once, as many
 * sums as a processor has registers for, and only where both can be other than zero, is several times faster than a
 * general matrix library. In a chain with a `balance`, half the entries follow from the other half.
 */
export function square(rows: Rows, balance?: Balance): Rows {
  const size = rows.length;
  const bands = bandsOf(rows, balance);
  const strip = new Float64Array(4 * size);
  for (let column = 0; column < size; column += 4) {
    const { first, last } = copyStrip(rows, column, strip);
    const highestRank = balance ? Math.max(...balance.ranks.slice(column, column + 4)) : 0;
    for (const band of bands)
      if (band.lowestRank <= highestRank)
        multiplyBlock(band, strip, Math.max(first, band.first), Math.min(last, band.last), column);
  }
  const squared = bands
    .flatMap(({ products }) => [products.top, products.middle, products.bottom])
    .slice(0, size)
    .map((row) => row.subarray(0, size));
  if (balance) mirror(squared, balance);
  return squared;
}

/** Outside these positions everything is zero. */
interface Extent {
  first: number;
  last: number;
}

/** Not an array: V8 gives arrays several shapes, and each new one throws away the compiled inner loop. */
type Three = Record<'top' | 'middle' | 'bottom', Float64Array>;

/** Three rows, and those of the square, which have room for a whole last strip. */
interface Band extends Extent {
  rows: Three;
  products: Three;
  lowestRank: number;
}

function extentOf(size: number, isZero: (position: number) => boolean): Extent {
  let [first, last] = [0, size - 1];
  while (first <= last && isZero(first)) first++;
  while (last > first && isZero(last)) last--;
  return { first, last };
}

function bandsOf(all: Rows, balance?: Balance): Band[] {
  const size = all.length;
  const width = size + 3;
  const space = new Float64Array(width * width);
  const productOf = (row: number): Float64Array => space.subarray(row * width, (row + 1) * width);
  return Array.from({ length: Math.ceil(size / 3) }, (_, band) => {
    const numbers = [3 * band, 3 * band + 1, 3 * band + 2];
    const three = (rowOf: (row: number) => Float64Array): Three => {
      const [top, middle, bottom] = numbers.map(rowOf);
      return { top, middle, bottom };
    };
    const rows = three((row) => all[row] ?? new Float64Array(size));
    const { first, last } = extentOf(size, (to) => rows.top[to] + rows.middle[to] + rows.bottom[to] === 0);
    const lowestRank = balance ? Math.min(...balance.ranks.slice(3 * band, 3 * band + 3)) : 0;
    return { first, last, rows, products: three(productOf), lowestRank };
  });
}

/** Lays four columns side by side in `strip`, so that they are read in order. */
function copyStrip(rows: Rows, column: number, strip: Float64Array): Extent {
  const size = rows.length;
  const width = Math.min(4, size - column);
  for (let from = 0; from < size; from++) {
    const row = rows[from];
    for (let offset = 0; offset < 4; offset++) strip[4 * from + offset] = offset < width ? row[column + offset] : 0;
  }
  return extentOf(
    size,
    (from) => strip[4 * from] + strip[4 * from + 1] + strip[4 * from + 2] + strip[4 * from + 3] === 0,
  );
}

// prettier-ignore
function multiplyBlock({ rows, products }: Band, strip: Float64Array, first: number, last: number, at: number): void {
  if (first > last) return;
  const { top, middle, bottom } = rows;
  let t0 = 0, t1 = 0, t2 = 0, t3 = 0, m0 = 0, m1 = 0, m2 = 0, m3 = 0, b0 = 0, b1 = 0, b2 = 0, b3 = 0;
  for (let k = first, place = 4 * first; k <= last; k++, place += 4) {
    const t = top[k], m = middle[k], b = bottom[k];
    const v0 = strip[place];     t0 += t * v0; m0 += m * v0; b0 += b * v0;
    const v1 = strip[place + 1]; t1 += t * v1; m1 += m * v1; b1 += b * v1;
    const v2 = strip[place + 2]; t2 += t * v2; m2 += m * v2; b2 += b * v2;
    const v3 = strip[place + 3]; t3 += t * v3; m3 += m * v3; b3 += b * v3;
  }
  put(products.top, at, t0, t1, t2, t3);
  put(products.middle, at, m0, m1, m2, m3);
  put(products.bottom, at, b0, b1, b2, b3);
}

function put(row: Float64Array, at: number, first: number, second: number, third: number, fourth: number): void {
  row[at] = first;
  row[at + 1] = second;
  row[at + 2] = third;
  row[at + 3] = fourth;
}

/** How far `vector` is from a multiple of `model`: the log of the largest factor between an entry and its due. */
export function misfit(vector: Float64Array, model: Float64Array): number {
  const scale = total(vector) / total(model) || 0;
  let factor = 1;
  for (let index = 0; index < vector.length; index++) {
    const due = scale * model[index];
    const larger = Math.max(vector[index], due) - FLOOR;
    if (larger > 0) factor = Math.max(factor, larger / Math.min(vector[index], due));
  }
  return Math.log(factor);
}

export function isProportional(vector: Float64Array, model: Float64Array, factor: number): boolean {
  return misfit(vector, model) <= Math.log(factor);
}

export function areProportional(rows: Rows, factor: number): boolean {
  const sums = rows.map(total);
  const fullest = rows[sums.indexOf(Math.max(...sums))];
  return rows.every((row) => isProportional(row, fullest, factor));
}
