import { z } from 'zod';
import { gamma } from '../../distributions/gamma.js';
import { InputError } from '../../input-error.js';
import { meanOf, squaredDeviations } from '../../numerics/sample.js';
import { type Findings, perUnit } from '../../reports/kind.js';
import { ageGrid, lifeCharts } from '../life-measures.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { figuresOf } from '../../reports/presenting.js';
import { amount } from '../../reports/quantities.js';

const LARGEST_SHAPE = 1e6;

const fields = { failures: z.array(amount).min(2).max(10_000).describe('The life of every unit; all have failed.') };

export const moments = defineMethod({
  name: 'gamma-moments',
  summary: 'The gamma law with the mean and variance of a complete sample.',
  fields,
  compute,
});

function compute({ failures, timeUnit: unit }: DocumentOf<typeof fields>): Findings {
  const [units, mean] = [failures.length, meanOf(failures)];
  const variance = squaredDeviations(failures) / units;
  const [shape, rate] = [mean ** 2 / variance, mean / variance];
  if (shape > LARGEST_SHAPE) throw InputError.at('failures', 'are too nearly equal for a gamma law');
  const results = {
    mttf: mean,
    shape,
    rate,
    shapeVariance: (2 * shape * (shape + 1)) / units,
    rateVariance: ((2 * shape + 3) * rate ** 2) / (units * shape),
    covariance: (2 * rate * (shape + 1)) / units,
  };
  const law = gamma(shape, rate);
  return {
    results,
    figures: figuresOf(
      ['Shape', shape],
      ['Standard error of the shape', Math.sqrt(results.shapeVariance)],
      ['Rate', rate, perUnit(unit)],
      ['Standard error of the rate', Math.sqrt(results.rateVariance), perUnit(unit)],
      ['Mean life', mean, unit],
    ),
    charts: lifeCharts([['gamma', law]], ageGrid(law), unit),
    assumptions: ['Life is gamma and every unit ran to failure. The standard errors are for large samples.'],
  };
}
