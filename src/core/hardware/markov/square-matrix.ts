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
 * Nearly all the time of a large stiff chain is spent here. Working on two rows and four columns at once, and only
 * where both can be other than zero, is several times faster than a general matrix library.
 */
export function square(rows: Rows): Rows {
  const size = rows.length;
  const zeros = new Float64Array(size);
  const columns = rows.map((_, to) => {
    const column = new Float64Array(size);
    for (let from = 0; from < size; from++) column[from] = rows[from][to];
    return column;
  });
  const columnGroups = groupsOf(columns, 4, zeros);
  const product = groupsOf(rows, 2, zeros).flatMap((pair) => {
    const upper = new Float64Array(size + 3);
    const lower = new Float64Array(size + 3);
    columnGroups.forEach((group, index) => multiplyBlock(pair, group, upper, lower, 4 * index));
    return [upper.subarray(0, size), lower.subarray(0, size)];
  });
  return product.slice(0, size);
}

interface Group {
  vectors: Rows;
  /** Outside these positions all the vectors are zero. */
  first: number;
  last: number;
}

function groupsOf(all: Rows, width: number, padding: Float64Array): Group[] {
  return Array.from({ length: Math.ceil(all.length / width) }, (_, group) => {
    const vectors = Array.from({ length: width }, (_, index) => all[group * width + index] ?? padding);
    const isZero = (position: number): boolean => vectors.every((vector) => vector[position] === 0);
    let first = 0;
    let last = padding.length - 1;
    while (first <= last && isZero(first)) first++;
    while (last > first && isZero(last)) last--;
    return { vectors, first, last };
  });
}

function multiplyBlock(rows: Group, columns: Group, upper: Float64Array, lower: Float64Array, at: number): void {
  const [top, bottom] = rows.vectors;
  const [c0, c1, c2, c3] = columns.vectors;
  // prettier-ignore
  let u0 = 0, u1 = 0, u2 = 0, u3 = 0, l0 = 0, l1 = 0, l2 = 0, l3 = 0;
  const last = Math.min(rows.last, columns.last);
  for (let k = Math.max(rows.first, columns.first); k <= last; k++) {
    // prettier-ignore
    const u = top[k], l = bottom[k], v0 = c0[k], v1 = c1[k], v2 = c2[k], v3 = c3[k];
    u0 += u * v0;
    u1 += u * v1;
    u2 += u * v2;
    u3 += u * v3;
    l0 += l * v0;
    l1 += l * v1;
    l2 += l * v2;
    l3 += l * v3;
  }
  upper[at] = u0;
  upper[at + 1] = u1;
  upper[at + 2] = u2;
  upper[at + 3] = u3;
  lower[at] = l0;
  lower[at + 1] = l1;
  lower[at + 2] = l2;
  lower[at + 3] = l3;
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
