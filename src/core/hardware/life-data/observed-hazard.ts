import { inverseGaussian } from '../../distributions/inverse-gaussian.js';
import { InputError } from '../../input-error.js';
import { findRoot } from '../../numerics/roots.js';
import type { Findings } from '../../reports/kind.js';
import { ageGrid, lifeCharts } from '../life-measures.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { figuresOf } from '../../reports/presenting.js';
import { amount, between } from '../../reports/quantities.js';

/** How far the mean life may lie from the test time, as the logarithm of their ratio. */
const REACH = 10;

const fields = {
  hazard: amount.describe('The failure rate seen at testTime.'),
  testTime: amount.describe('The age of the units at which it was seen.'),
  cv: between(0.05, 5).default(1).describe('The coefficient of variation of life.'),
};

export const observedHazard = defineMethod({
  name: 'wear-out-from-hazard',
  summary: 'The mean wear-out life that a failure rate seen in a short test implies.',
  fields,
  compute,
});

function compute({ hazard, testTime, cv, timeUnit: unit }: DocumentOf<typeof fields>): Findings {
  const excess = (logRatio: number): number =>
    inverseGaussian(testTime * Math.exp(logRatio), cv).hazard(testTime) / hazard - 1;
  if (excess(-REACH) < 0 || excess(REACH) > 0)
    throw InputError.at('hazard', 'is one that no such life has at this age');
  const law = inverseGaussian(testTime * Math.exp(findRoot(excess, -REACH, REACH)), cv);
  const b10 = law.quantile(0.1);
  return {
    results: { mttf: law.mean, b10 },
    figures: figuresOf(
      ['Mean life', law.mean, unit],
      ['Age by which 10% fail (B10)', b10, unit],
      ['Mean life if the rate were constant', 1 / hazard, unit],
    ),
    charts: lifeCharts([['inverse-gaussian', law]], ageGrid(law, testTime), unit),
    assumptions: [
      `Every failure comes from wear, with an inverse Gaussian life whose coefficient of variation is ${cv}.`,
    ],
  };
}
