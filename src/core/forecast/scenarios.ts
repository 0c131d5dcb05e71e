import { countUpTo } from '../numerics/arithmetic.js';

/**
 * A scenario is one course of the future rate, named by the log-odds that the real rate stays below it: 0 is the
 * median, and 2.9 is exceeded one time in twenty.
 */
// prettier-ignore
export const SCENARIOS = [-16, -10, -6, -4, -3, -2.25, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 10, 16];

/** The scale of a logistic distribution whose standard deviation is 1. */
export const LOGISTIC_SCALE = Math.sqrt(3) / Math.PI;

export function scenarioAt(level: number): number {
  return Math.log(level / (1 - level));
}

export function levelOf(scenario: number): number {
  return 1 / (1 + Math.exp(-scenario));
}

/** The broken line through points whose `xs` ascend, level beyond both ends. */
export function interpolate(xs: number[], ys: number[], x: number): number {
  const next = countUpTo(xs, x);
  if (next === 0 || next === xs.length) return ys[Math.max(0, next - 1)];
  return ys[next - 1] + ((ys[next] - ys[next - 1]) * (x - xs[next - 1])) / (xs[next] - xs[next - 1]);
}

/** The probability that a quantity is at most `value`, given its ascending values in each of the SCENARIOS. */
export function probabilityBelow(values: number[], value: number): number {
  if (value < values[0]) return 0;
  return value >= values[values.length - 1] ? 1 : levelOf(interpolate(values, SCENARIOS, value));
}

/** The logarithm that stands for 0: finite, so that it can be interpolated, and 0 again under `Math.exp`. */
export const LOG_ZERO = -750;

export function safeLog(value: number): number {
  return value > 0 ? Math.log(value) : LOG_ZERO;
}
