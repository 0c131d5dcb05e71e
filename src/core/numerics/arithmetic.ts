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

/** `count` evenly spaced values, both ends included. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) =>
    index === count - 1 ? to : from + (to - from) * (index / (count - 1)),
  );
}

export function runningTotals(values: number[]): number[] {
  const totals = values.slice();
  for (let index = 1; index < totals.length; index++) totals[index] += totals[index - 1];
  return totals;
}

/** How many of some ascending values are at most `limit`. */
export function countUpTo(ascending: number[], limit: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The broken line from the origin through points whose `xs` ascend, level after the last. */
export function brokenLine(xs: number[], ys: number[]): (x: number) => number {
  return (x) => {
    const next = countUpTo(xs, x);
    const [fromX, fromY] = next === 0 ? [0, 0] : [xs[next - 1], ys[next - 1]];
    return next === xs.length ? fromY : fromY + (ys[next] - fromY) * ((x - fromX) / (xs[next] - fromX));
  };
}
