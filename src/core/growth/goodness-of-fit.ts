import { chiSquare } from '../distributions/gamma.js';
import { sum } from '../numerics/arithmetic.js';
import type { Process } from './process.js';
import type { Sample } from './sample.js';

/** Pearson's chi-square test. A small `pValue` says that the data do not follow the model. */
export interface GoodnessOfFit {
  statistic: number;
  degreesOfFreedom: number;
  pValue: number;
}

const FEWEST_EXPECTED = 5;
const MOST_CELLS = 20;

/** Neighbouring periods are pooled until each cell expects enough. Null if that leaves too few cells. */
export function goodnessOfFit(
  process: Process,
  { periods, found }: Sample,
  parameterCount: number,
): GoodnessOfFit | null {
  const enough = Math.max(FEWEST_EXPECTED, found / MOST_CELLS) * (1 - 1e-6);
  const whole = process.foundBy(1);
  const terms: number[] = [];
  let [observed, expectedBefore] = [0, 0];
  periods.ends.forEach((end, index) => {
    observed += periods.counts[index];
    const expectedByEnd = process.foundBy(end);
    const expected = expectedByEnd - expectedBefore;
    if (index < periods.ends.length - 1 && Math.min(expected, whole - expectedByEnd) < enough) return;
    terms.push((observed - expected) ** 2 / expected);
    [observed, expectedBefore] = [0, expectedByEnd];
  });
  const statistic = sum(terms);
  const degreesOfFreedom = terms.length - parameterCount;
  if (degreesOfFreedom < 1 || !Number.isFinite(statistic)) return null;
  return { statistic, degreesOfFreedom, pValue: chiSquare(degreesOfFreedom).survival(statistic) };
}
