import { poissonCdf, poissonSurvival } from '../../distributions/poisson.js';
import { gammaQuantile, gammaUpperQuantile } from '../../numerics/gamma.js';
import { firstInteger } from '../../numerics/roots.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { duration, type Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf, ifGiven } from '../../reports/presenting.js';
import { amount } from '../../reports/quantities.js';
import { CONSTANT_RATE, discriminationRatio, mtbfFields } from './planning.js';

const fields = {
  ...mtbfFields,
  testTime: amount.optional().describe('The time available; asks for the units needed.'),
};

export const mtbfAcceptance = defineMethod({
  name: 'mtbf-acceptance',
  summary: 'A test of fixed length that tells two mean times between failures apart.',
  fields,
  compute,
});

function compute(document: DocumentOf<typeof fields>): Findings {
  const { acceptableMtbf: good, rejectableMtbf: bad, testTime, timeUnit: unit } = document;
  const ratio = discriminationRatio(document);
  const rejectAt = firstInteger(
    (failures) =>
      gammaUpperQuantile(failures, document.consumerRisk) <= ratio * gammaQuantile(failures, document.producerRisk),
    1,
  );
  const exposure = good * gammaQuantile(rejectAt, document.producerRisk);
  const accepts = (mtbf: number): number => poissonCdf(exposure / mtbf, rejectAt - 1);
  const results = {
    exposure,
    rejectAt,
    allowedFailures: rejectAt - 1,
    producerRisk: poissonSurvival(exposure / good, rejectAt - 1),
    consumerRisk: accepts(bad),
    unitsWithReplacement: ifGiven(testTime, (time) => Math.ceil(exposure / time)),
    unitsWithoutReplacement: ifGiven(testTime, (time) =>
      Math.max(rejectAt, Math.ceil(exposure / time + exposure / good)),
    ),
  };
  return {
    results,
    figures: figuresOf(
      ['Total time on test', exposure, unit],
      ['Accept with at most', rejectAt - 1, 'failures'],
      [`Chance of rejecting an MTBF of ${duration(good, unit)}`, results.producerRisk],
      [`Chance of accepting an MTBF of ${duration(bad, unit)}`, results.consumerRisk],
      [`Units for a test of ${duration(testTime, unit)}, replacing failures`, results.unitsWithReplacement],
      ['Units without replacing, about', results.unitsWithoutReplacement],
    ),
    charts: [
      chartOf('Operating curve', `True MTBF (${unit})`, 'Probability of acceptance', [
        curve('This plan', linearGrid(bad / 2, 1.5 * good), accepts),
        { ...curve('The two levels', [bad, good], accepts), style: 'points' },
      ]),
    ],
    assumptions: [CONSTANT_RATE, `The test can stop, and reject, at failure ${rejectAt}.`],
  };
}
