import { z } from 'zod';
import { parseInput } from '../../input-error.js';
import { finiteOrNull, sum } from '../../numerics/arithmetic.js';
import { gammaQuantile, gammaUpperQuantile } from '../../numerics/gamma.js';
import { type Bounds, confidenceLevel } from './population.js';

const cause = z.enum(['hardware', 'software', 'operator']);
type Cause = z.infer<typeof cause>;

export const mtbfFromRunsSchema = z.strictObject({
  runs: z
    .array(
      z.strictObject({
        hours: z.number().nonnegative().max(1e12).describe('How long the run lasted'),
        failure: cause.optional().describe('What ended the run, if it failed'),
        count: z.int().positive().max(1e9).default(1).describe('How many runs were like this'),
      }),
    )
    .refine((runs) => runs.some(({ hours }) => hours > 0), 'needs a run of more than 0 hours'),
  confidence: confidenceLevel,
});

export type MtbfFromRunsInput = z.input<typeof mtbfFromRunsSchema>;

export interface MtbfEstimate {
  failures: number;
  /** Per hour. */
  failureRate: number;
  /** Null without a failure. */
  mtbf: number | null;
  mtbfInterval: Bounds;
}

export interface MtbfFromRuns extends MtbfEstimate {
  runs: number;
  hours: number;
  /** The share of runs that did not fail. */
  runReliability: number;
  byCause: Record<Cause, MtbfEstimate>;
  confidence: number;
}

/** The exact Poisson (chi-square) interval, for a test that was not stopped by a failure. */
function estimateMtbf(hours: number, failures: number, confidence: number): MtbfEstimate {
  const tail = (1 - confidence) / 2;
  return {
    failures,
    failureRate: failures / hours,
    mtbf: finiteOrNull(hours / failures),
    mtbfInterval: {
      lower: hours / gammaUpperQuantile(failures + 1, tail),
      upper: failures === 0 ? null : hours / gammaQuantile(failures, tail),
    },
  };
}

/** Hours run over failed runs, in all and for each cause. It assumes a constant failure rate. */
export function mtbfFromRuns(input: MtbfFromRunsInput): MtbfFromRuns {
  const { runs, confidence } = parseInput(mtbfFromRunsSchema, input);
  const hours = sum(runs.map((run) => run.hours * run.count));
  const estimateFor = (causes: Cause[]): MtbfEstimate => {
    const failed = runs.filter(({ failure }) => failure && causes.includes(failure));
    return estimateMtbf(hours, sum(failed.map(({ count }) => count)), confidence);
  };
  const overall = estimateFor(cause.options);
  const runCount = sum(runs.map(({ count }) => count));
  return {
    runs: runCount,
    hours,
    ...overall,
    runReliability: 1 - overall.failures / runCount,
    byCause: {
      hardware: estimateFor(['hardware']),
      software: estimateFor(['software']),
      operator: estimateFor(['operator']),
    },
    confidence,
  };
}
