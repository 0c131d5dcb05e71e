import { z } from 'zod';
import { weibull } from '../../distributions/weibull.js';
import { InputError } from '../../input-error.js';
import { sum } from '../../numerics/arithmetic.js';
import { duration, type Findings } from '../../reports/kind.js';
import { ageGrid, lifeCharts } from '../life-measures.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { figuresOf, ifGiven, warnIf } from '../../reports/presenting.js';
import { amountOrZero, between, needed, oneOf, target } from '../../reports/quantities.js';

const EXPONENTS = { ball: 3, roller: 10 / 3 };
const quantity = between(1e-9, 1e12);

const fields = {
  type: z.enum(['ball', 'roller']).describe('The rolling elements.'),
  dynamicRating: quantity.describe('The basic dynamic load rating, C.'),
  load: quantity.optional().describe('The equivalent load, P, in the unit of the rating.'),
  rpm: quantity.optional().describe('Revolutions per minute.'),
  duty: z
    .array(
      z.strictObject({ load: quantity, rpm: quantity, share: quantity.describe('Of the time; only ratios matter.') }),
    )
    .min(1)
    .max(100)
    .optional()
    .describe('In place of load and rpm: the steps of a duty cycle.'),
  shape: between(0.5, 10).default(1.5).describe('The Weibull shape of bearing life.'),
  missionTime: amountOrZero.optional().describe('In hours.'),
  targetReliability: target.optional().describe('Asks for the life that this share of bearings reaches.'),
};

export const bearing = defineMethod({
  name: 'bearing',
  summary: 'The rating life of a rolling bearing.',
  fields,
  compute,
});

function compute(document: DocumentOf<typeof fields>): Findings {
  const { load, rpm, duty, shape, missionTime, targetReliability, timeUnit: unit } = document;
  if (unit !== 'hours') throw InputError.at('timeUnit', 'must be hours for a bearing');
  const { value } = oneOf({ load, duty });
  oneOf({ rpm, duty });
  const steps = typeof value === 'number' ? [{ load: value, rpm: needed(rpm, 'rpm', 'with load'), share: 1 }] : value;
  const exponent = EXPONENTS[document.type];
  const turns = sum(steps.map((step) => step.rpm * step.share));
  const equivalentLoad =
    (sum(steps.map((step) => step.load ** exponent * step.rpm * step.share)) / turns) ** (1 / exponent);
  const millionRevolutions = (document.dynamicRating / equivalentLoad) ** exponent;
  const ratingLife = (1e6 * millionRevolutions) / ((60 * turns) / sum(steps.map(({ share }) => share)));
  const law = weibull(shape, ratingLife / weibull(shape, 1).quantile(0.1));
  const results = {
    equivalentLoad,
    millionRevolutions,
    ratingLife,
    reliability: ifGiven(missionTime, (time) => law.survival(time)),
    unreliability: ifGiven(missionTime, (time) => law.cdf(time)),
    timeToTarget: ifGiven(targetReliability, (level) => law.upperQuantile(level)),
  };
  return {
    results,
    figures: figuresOf(
      ['Rating life, L10', ratingLife, unit],
      ['Rating life in revolutions', millionRevolutions, 'million'],
      ['Equivalent load', equivalentLoad],
      [`Reliability over ${duration(missionTime, unit)}`, results.reliability],
      [`Life with reliability ${targetReliability}`, results.timeToTarget, unit],
    ),
    charts: lifeCharts([['Bearing', law]], ageGrid(law, missionTime), unit).slice(0, 1),
    warnings: warnIf(
      equivalentLoad > document.dynamicRating / 2,
      'heavy-load',
      'The load is over half the rating, beyond the range of the formula.',
    ),
    assumptions: [
      'The bearing fails by rolling fatigue; it is well mounted, clean and lubricated. 90% of bearings reach the rating life.',
      `Other reliabilities come from a Weibull law of shape ${shape} through that point.`,
    ],
  };
}
