import { z } from 'zod';
import { weibull } from '../../distributions/weibull.js';
import { InputError } from '../../input-error.js';
import type { Findings } from '../../reports/kind.js';
import { ageGrid, lifeCharts } from '../life-measures.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { figuresOf, ifGiven } from '../../reports/presenting.js';
import { amount, target, unitCount, weibullShape } from '../../reports/quantities.js';

const fields = {
  quantiles: z
    .array(z.strictObject({ time: amount, failed: target.describe('The share that had failed by then.') }))
    .length(2)
    .describe('Two points of the failure curve, in order.'),
  units: unitCount.optional().describe('The size of the sample; asks for the variance of the shape.'),
};

export const twoQuantiles = defineMethod({
  name: 'weibull-quantiles',
  summary: 'The Weibull law through two points of the failure curve.',
  fields,
  compute,
});

function compute({ quantiles, units, timeUnit: unit }: DocumentOf<typeof fields>): Findings {
  const [early, late] = quantiles.map(({ time, failed }) => ({
    time,
    hazard: -Math.log1p(-failed),
    odds: failed / (1 - failed),
  }));
  const logGap = Math.log(late.time / early.time);
  const shape = Math.log(late.hazard / early.hazard) / logGap;
  const scale = early.time / early.hazard ** (1 / shape);
  if (logGap <= 0 || !weibullShape.safeParse(shape).success || !amount.safeParse(scale).success)
    throw InputError.at(
      'quantiles[1]',
      'must be later than the first point with more failed, for a shape of 0.05 to 1000',
    );
  const spread =
    early.odds / early.hazard ** 2 - (2 * early.odds) / (early.hazard * late.hazard) + late.odds / late.hazard ** 2;
  const shapeVariance = ifGiven(units, (count) => Math.max(0, spread) / (count * logGap ** 2));
  const law = weibull(shape, scale);
  return {
    results: { shape, scale, shapeVariance, mttf: law.mean },
    figures: figuresOf(
      ['Shape', shape],
      ['Standard error of the shape', ifGiven(shapeVariance, Math.sqrt)],
      ['Characteristic life', scale, unit],
      ['Mean life', law.mean, unit],
    ),
    charts: lifeCharts([['weibull', law]], ageGrid(law), unit),
    assumptions: ['Life is Weibull, which two points cannot check. The standard error is for large samples.'],
  };
}
