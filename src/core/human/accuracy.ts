import { z } from 'zod';
import type { Interval } from '../distributions/distribution.js';
import { chiSquare } from '../distributions/gamma.js';
import { studentLimit } from '../distributions/student.js';
import { amount, signedAmount } from '../reports/quantities.js';
import { InputError } from '../input-error.js';
import { normalCdf, normalSurvival } from '../numerics/normal.js';
import { meanOf, squaredDeviations } from '../numerics/sample.js';
import type { Findings } from '../reports/kind.js';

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
  const bias = meanOf(errors);
  const sd = Math.sqrt(squaredDeviations(errors) / freedom);
  if (errors.every((error) => error === errors[0]))
    throw InputError.at('accuracy.readings', 'are all the same, so they say nothing of the scatter');
  const margin = (studentLimit(freedom, confidence) * sd) / Math.sqrt(errors.length);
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
