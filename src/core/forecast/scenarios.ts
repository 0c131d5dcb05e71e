/**
 * A scenario is one course of the future rate, named by the log-odds that the real rate stays below it: 0 is the
 * median, and 2.9 is exceeded one time in twenty.
 */
export const SCENARIOS = [-16, -10, -6, -4, -3, -2, -1, 0, 1, 2, 3, 4, 6, 10, 16];

export function scenarioAt(level: number): number {
  return Math.log(level / (1 - level));
}

/** The probability that a quantity is at most `value`, given its ascending values in each of the SCENARIOS. */
export function probabilityBelow(values: number[], value: number): number {
  const above = values.findIndex((each) => each > value);
  if (above === 0) return 0;
  if (above === -1) return 1;
  const share = (value - values[above - 1]) / (values[above] - values[above - 1]);
  const scenario = SCENARIOS[above - 1] + share * (SCENARIOS[above] - SCENARIOS[above - 1]);
  return 1 / (1 + Math.exp(-scenario));
}

/** Where a rate is too small for a number, its logarithm stays finite. */
export function safeLog(value: number): number {
  return Math.log(Math.max(value, Number.MIN_VALUE));
}
