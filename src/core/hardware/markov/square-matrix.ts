import { total } from './chain.js';

export type Rows = Float64Array[];

/** Smaller entries are dropped: their products would be subnormal numbers, which are very slow. */
export const NEGLIGIBLE = 1e-150;

/** Entries below this may have lost digits to the dropped ones, so they are not compared. */
const FLOOR = 1e-135;

export function vectorTimes(vector: Float64Array, rows: Rows): Float64Array {
  const product = new Float64Array(vector.length);
  for (let from = 0; from < vector.length; from++) {
    const weight = vector[from];
    if (weight < NEGLIGIBLE) continue;
    const row = rows[from];
    for (let to = 0; to < row.length; to++) product[to] += weight * row[to];
  }
  return product;
}

/**
 * Nearly all the time of a large stiff chain is spent here. Working on three rows and four columns at once, as many
 * sums as a processor has registers for, and only where both can be other than zero, is several times faster than a
 * general matrix library.
 */
export function square(rows: Rows): Rows {
  const size = rows.length;
  const bands = bandsOf(rows);
  const strip = new Float64Array(4 * size);
  for (let column = 0; column < size; column += 4) {
    const { first, last } = copyStrip(rows, column, strip);
    for (const band of bands)
      multiplyBlock(band, strip, Math.max(first, band.first), Math.min(last, band.last), column);
  }
  return bands.flatMap(({ products }) => products.map((row) => row.subarray(0, size))).slice(0, size);
}

/** Outside these positions everything is zero. */
interface Extent {
  first: number;
  last: number;
}

/** Three rows, and those of the square, which have room for a whole last strip. */
interface Band extends Extent {
  rows: Rows;
  products: Rows;
}

function extentOf(size: number, isZero: (position: number) => boolean): Extent {
  let [first, last] = [0, size - 1];
  while (first <= last && isZero(first)) first++;
  while (last > first && isZero(last)) last--;
  return { first, last };
}

function bandsOf(all: Rows): Band[] {
  const size = all.length;
  const width = size + 3;
  const space = new Float64Array(width * width);
  const productOf = (row: number): Float64Array => space.subarray(row * width, (row + 1) * width);
  return Array.from({ length: Math.ceil(size / 3) }, (_, band) => {
    const numbers = [3 * band, 3 * band + 1, 3 * band + 2];
    const rows = numbers.map((row) => all[row] ?? new Float64Array(size));
    const [top, middle, bottom] = rows;
    const { first, last } = extentOf(size, (to) => top[to] + middle[to] + bottom[to] === 0);
    return { first, last, rows, products: numbers.map(productOf) };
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
  const top = rows[0], middle = rows[1], bottom = rows[2];
  let t0 = 0, t1 = 0, t2 = 0, t3 = 0, m0 = 0, m1 = 0, m2 = 0, m3 = 0, b0 = 0, b1 = 0, b2 = 0, b3 = 0;
  for (let k = first, place = 4 * first; k <= last; k++, place += 4) {
    const t = top[k], m = middle[k], b = bottom[k];
    const v0 = strip[place];     t0 += t * v0; m0 += m * v0; b0 += b * v0;
    const v1 = strip[place + 1]; t1 += t * v1; m1 += m * v1; b1 += b * v1;
    const v2 = strip[place + 2]; t2 += t * v2; m2 += m * v2; b2 += b * v2;
    const v3 = strip[place + 3]; t3 += t * v3; m3 += m * v3; b3 += b * v3;
  }
  put(products[0], at, t0, t1, t2, t3);
  put(products[1], at, m0, m1, m2, m3);
  put(products[2], at, b0, b1, b2, b3);
}

function put(row: Float64Array, at: number, first: number, second: number, third: number, fourth: number): void {
  row[at] = first;
  row[at + 1] = second;
  row[at + 2] = third;
  row[at + 3] = fourth;
}

/** Whether `vector` is a multiple of `model`, with every entry within `factor` of its due. */
export function isProportional(vector: Float64Array, model: Float64Array, factor: number): boolean {
  const scale = total(vector) / total(model) || 0;
  return vector.every((value, index) => {
    const due = scale * model[index];
    return value <= factor * due + FLOOR && due <= factor * value + FLOOR;
  });
}

export function areProportional(rows: Rows, factor: number): boolean {
  const sums = rows.map(total);
  const fullest = rows[sums.indexOf(Math.max(...sums))];
  return rows.every((row) => isProportional(row, fullest, factor));
}
