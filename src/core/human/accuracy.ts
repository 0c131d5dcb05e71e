import { z } from 'zod';
import { chiSquare } from '../distributions/gamma.js';
import { amount, signedAmount } from '../hardware/quantities.js';
import { InputError } from '../input-error.js';
import { sum } from '../numerics/arithmetic.js';
import { betaQuantile } from '../numerics/beta.js';
import { normalCdf, normalSurvival } from '../numerics/normal.js';
import type { Findings } from '../reports/kind.js';
import type { Interval } from './intervals.js';

const tolerance = amount.describe('An error beyond this, either way, is a mistake.');

export const accuracySchema = z.union(
  [
    z.strictObject({ bias: signedAmount.default(0), sd: amount, tolerance }),
    z.strictObject({
      nominal: signedAmount,
      readings: z.array(signedAmount).min(2).describe('What the operator set or read.'),
      tolerance,
    }),
  ],
  'needs "sd" and "tolerance", or "nominal", "readings" and "tolerance"',
);

type Errors = { bias: number; sd: number; biasInterval?: Interval; sdInterval?: Interval };

export function accuracyFindings(given: z.output<typeof accuracySchema>, confidence: number): Findings {
  const errors: Errors =
    'readings' in given
      ? estimate(
          given.readings.map((reading) => given.nominal - reading),
          confidence,
        )
      : { bias: given.bias, sd: given.sd };
  const { bias, sd, biasInterval, sdInterval } = errors;
  const mistakeProbability = normalSurvival((given.tolerance - bias) / sd) + normalCdf((-given.tolerance - bias) / sd);
  return {
    results: { accuracy: { ...errors, mistakeProbability, withinTolerance: 1 - mistakeProbability } },
    figures: [{ label: 'Within tolerance', value: 1 - mistakeProbability }],
    tables: [
      {
        title: 'Accuracy',
        columns: ['Error', 'Estimate', ...(biasInterval ? ['Lower limit', 'Upper limit'] : [])],
        rows: [
          ['Systematic (mean)', bias, ...Object.values(biasInterval ?? {})],
          ['Random (standard deviation)', sd, ...Object.values(sdInterval ?? {})],
        ] as (string | number)[][],
      },
    ],
    assumptions: ['The error, nominal less actual, is normally distributed.'],
  };
}

function estimate(errors: number[], confidence: number): Errors {
  const freedom = errors.length - 1;
  const bias = sum(errors) / errors.length;
  const sd = Math.sqrt(sum(errors.map((error) => (error - bias) ** 2)) / freedom);
  if (errors.every((error) => error === errors[0]))
    throw InputError.at('accuracy.readings', 'are all the same, so they say nothing of the scatter');
  // Student's two-sided quantile, through the beta law.
  const student = Math.sqrt(freedom * (1 / betaQuantile(freedom / 2, 0.5, 1 - confidence) - 1));
  const margin = (student * sd) / Math.sqrt(errors.length);
  const [squares, tail] = [chiSquare(freedom), (1 - confidence) / 2];
  return {
    bias,
    sd,
    biasInterval: { lower: bias - margin, upper: bias + margin },
    sdInterval: {
      lower: sd * Math.sqrt(freedom / squares.upperQuantile(tail)),
      upper: sd * Math.sqrt(freedom / squares.quantile(tail)),
    },
  };
}
