export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(highest, Math.max(lowest, value));
}

/** For results, which are JSON and so cannot hold NaN or Infinity. */
export function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

/** ln(1 − eˣ) for x ≤ 0: turns the log of one tail into the log of the other without losing digits. */
export function logComplement(x: number): number {
  return x > -Math.LN2 ? Math.log(-Math.expm1(Math.min(x, 0))) : Math.log1p(-Math.exp(x));
}

/** ln(1 + eˣ), without overflow. */
export function softplus(x: number): number {
  return x > 0 ? x + Math.log1p(Math.exp(-x)) : Math.log1p(Math.exp(x));
}

/** x·ln(y), taken as 0 where x is 0, as likelihoods need. */
export function timesLog(x: number, y: number): number {
  return x === 0 ? 0 : x * Math.log(y);
}
