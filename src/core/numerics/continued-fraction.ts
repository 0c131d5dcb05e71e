const TINY = 1e-300;
const MAX_TERMS = 1e6;

/** b(0) + a(1) / (b(1) + a(2) / (b(2) + …)), by the modified Lentz method. */
export function continuedFraction(a: (term: number) => number, b: (term: number) => number): number {
  let value = b(0) || TINY;
  let [numerators, denominators] = [value, 0];
  for (let term = 1; term < MAX_TERMS; term++) {
    const above = a(term);
    const beside = b(term);
    denominators = 1 / (beside + above * denominators || TINY);
    numerators = beside + above / numerators || TINY;
    const change = numerators * denominators;
    value *= change;
    if (!(Math.abs(change - 1) > 2 * Number.EPSILON)) break;
  }
  return value;
}
