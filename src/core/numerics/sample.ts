import { sum } from './arithmetic.js';

export function meanOf(values: number[]): number {
  return sum(values) / values.length;
}

/** The sum of squared distances from the mean. */
export function squaredDeviations(values: number[]): number {
  const mean = meanOf(values);
  return sum(values.map((value) => (value - mean) ** 2));
}
