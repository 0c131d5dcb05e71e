import { z } from 'zod';
import type { Distribution } from '../../distributions/distribution.js';
import { normal } from '../../distributions/normal.js';
import { clamp } from '../../numerics/arithmetic.js';
import { findPositiveRoot } from '../../numerics/roots.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { formatReportValue } from '../../reports/format-value.js';
import type { Findings } from '../../reports/kind.js';
import { lognormalWithMean } from '../life.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf, onLogScale, warnIf } from '../../reports/presenting.js';
import { amount } from '../../reports/quantities.js';
import { chanceThat, readStress, stressSchema } from './overlap.js';
import { reliabilityTarget } from './safety-factor.js';

const CV_SEARCHED = [1e-9, 1e9] as const;

const fields = {
  strength: z
    .strictObject({ distribution: z.enum(['normal', 'lognormal']), mean: amount })
    .describe('The strength, whose standard deviation is sought.'),
  stress: stressSchema,
  targetReliability: reliabilityTarget,
};

export const allowableScatter = defineMethod({
  name: 'allowable-scatter',
  summary: 'The largest scatter of strength that still meets a target.',
  fields,
  compute,
});

function compute({ strength, stress: givenStress, targetReliability }: DocumentOf<typeof fields>): Findings {
  const stress = readStress(givenStress);
  const withCv = (cv: number): Distribution =>
    strength.distribution === 'normal'
      ? normal(strength.mean, cv * strength.mean)
      : lognormalWithMean(strength.mean, cv);
  const breaks = (cv: number): number =>
    chanceThat('breaks', {
      links: [{ strength: withCv(clamp(cv, ...CV_SEARCHED)), count: 1 }],
      stress,
      correlation: 0,
    });
  const bestReliability = stress.cdf(strength.mean);
  const feasible = stress.survival(strength.mean) < 1 - targetReliability;
  const cv = feasible ? findPositiveRoot((trial) => Math.log(breaks(trial) / (1 - targetReliability)), 0.1) : null;
  const largestSd = cv === null ? null : cv * strength.mean;
  const deviations = linearGrid(0, 2 * Math.min(cv || 0.1, 100) * strength.mean, 21);
  return {
    results: {
      feasible,
      largestSd,
      largestCv: cv,
      bestReliability,
      stress: { mean: stress.mean, sd: Math.sqrt(stress.variance) },
    },
    figures: figuresOf(
      ['Largest standard deviation of strength', largestSd ?? 'none suffices'],
      ['As a coefficient of variation', cv ?? undefined],
      ['Reliability with no scatter in strength', bestReliability],
      ['Mean stress', stress.mean],
      ['Standard deviation of stress', Math.sqrt(stress.variance)],
    ),
    charts: [
      onLogScale(
        chartOf('Failure against scatter', 'Standard deviation of strength', 'Probability of failure', [
          curve('This design', deviations, (sd) => breaks(sd / strength.mean)),
          curve('Target', deviations, () => 1 - targetReliability),
        ]),
        'y',
      ),
    ],
    warnings: warnIf(
      !feasible,
      'infeasible-target',
      `The target cannot be met: even a strength with no scatter gives ${formatReportValue(bestReliability)}. ` +
        'Raise the mean strength or lower the stress.',
    ),
    assumptions: [`The load is applied once. The strength is ${strength.distribution} and independent of it.`],
  };
}
