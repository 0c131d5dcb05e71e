import type { Process } from './process.js';
import type { Sample } from './sample.js';

export type FitStatus = 'converged' | 'boundary' | 'no-maximum' | 'not-applicable';

/** What a model was fitted to. Likelihoods, AIC and BIC compare only between fits of the same observations. */
export type Observations = 'times' | 'periods';

export interface Estimate {
  status: Exclude<FitStatus, 'not-applicable'>;
  reason?: string;
  observations: Observations;
  /** In the history's own unit, as is `logLikelihood`. */
  parameters: Record<string, number>;
  logLikelihood?: number;
  sumOfSquares?: number;
  total?: number;
  remaining?: number;
  /** Bounds on the defects left, where the log-likelihood has fallen by `drop`. The upper one may be Infinity. */
  remainingBounds?: (drop: number) => [number, number];
  process: Process;
}

export interface Inapplicable {
  status: 'not-applicable';
  reason: string;
}

export interface GrowthModel {
  name: string;
  parameterCount: number;
  /** The sample has at least `parameterCount` defects, and some length. */
  fit(sample: Sample): Estimate | Inapplicable;
}

/** A total beyond this many times the defects found says only that the end is not in sight. */
export const LARGEST_TOTAL_RATIO = 1000;

/** Log-likelihoods closer than this are level: rounding grows with the number of terms. */
export function levelWithin(found: number): number {
  return 1e-7 + 1e-10 * found;
}

export function notApplicable(reason: string): Inapplicable {
  return { status: 'not-applicable', reason };
}

export const REASONS = {
  allFound: 'The best fit is that every defect has been found, which is the edge of what the model allows.',
  allAtStart: 'Every defect was found at the very start, so there is no rate to follow.',
  needsTimes: 'It needs the time of each defect, and this history has only counts per period.',
  hugeTotal: `The best fit has over ${LARGEST_TOTAL_RATIO} times the defects found so far, so the data give no total.`,
  noTotal: (limit: string): string =>
    `Defects are not thinning out enough to show a total: the fit keeps improving as the total grows, towards ${limit}.`,
  tooFewPeriods: (needed: number): string => `It needs at least ${needed} periods.`,
};
