import { poissonCdf } from '../../distributions/poisson.js';
import { gammaQuantile } from '../../numerics/gamma.js';
import { curve, linearGrid } from '../../reports/curves.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { percent } from '../../percent.js';
import { chartOf, figuresOf, ifGiven, tableOf } from '../../reports/presenting.js';
import { amount, confidence, eventCount, unitCount } from '../../reports/quantities.js';
import { CONSTANT_RATE } from './planning.js';

const fields = {
  targetMtbf: amount.describe('The mean time between failures to show.'),
  confidence: confidence.describe('One-sided.'),
  allowedFailures: eventCount.max(100_000).default(0).describe('The test passes with up to this many.'),
  units: unitCount.optional().describe('Positions that run side by side, with failed units replaced.'),
};

export const mtbfDemonstration = defineMethod({
  name: 'mtbf-demonstration',
  summary: 'The test time needed to show a mean time between failures.',
  fields,
  compute,
});

function compute(document: DocumentOf<typeof fields>): Findings {
  const { targetMtbf, confidence: level, allowedFailures, units, timeUnit: unit } = document;
  const exposureFor = (failures: number): number => targetMtbf * gammaQuantile(failures + 1, level);
  const exposure = exposureFor(allowedFailures);
  const testTime = ifGiven(units, (positions) => exposure / positions);
  return {
    results: { exposure, testTime },
    figures: figuresOf(
      [`Total time on test for ${percent(level)} confidence`, exposure, unit],
      ['Failures allowed', allowedFailures],
      [`Length of the test with ${units} units`, testTime, unit],
    ),
    tables: tableOf(
      'Allowing more failures',
      [0, 1, 2, 3].map((more) => allowedFailures + more),
      {
        'Failures allowed': (failures) => failures,
        [`Total time on test (${unit})`]: exposureFor,
        'Chance to pass at twice the target': (failures) =>
          poissonCdf(exposureFor(failures) / (2 * targetMtbf), failures),
      },
    ),
    charts: [
      chartOf('Chance of passing', `True MTBF (${unit})`, 'Probability of passing', [
        curve('This plan', linearGrid(targetMtbf / 4, 8 * targetMtbf), (mtbf) =>
          poissonCdf(exposure / mtbf, allowedFailures),
        ),
      ]),
    ],
    assumptions: [CONSTANT_RATE],
  };
}
