import { z } from 'zod';
import { binomialCdf, binomialSurvival } from '../../distributions/binomial.js';
import { InputError } from '../../input-error.js';
import { firstInteger } from '../../numerics/roots.js';
import { curve, linearGrid } from '../../reports/curves.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf, warnIf } from '../../reports/presenting.js';
import { eventCount, target, unitCount } from '../../reports/quantities.js';
import { fewestUnits, riskFields } from './planning.js';

const MOST_FAILURES = 20_000;

const planSchema = z.strictObject({ units: unitCount, allowedFailures: eventCount });
const fields = {
  acceptableReliability: target.describe('The reliability that should pass.'),
  rejectableReliability: target.describe('The lower one that should fail.'),
  ...riskFields,
  plan: planSchema.optional().describe('A plan to judge. Without it the smallest is found.'),
};
type Document = DocumentOf<typeof fields>;

export const acceptance = defineMethod({
  name: 'acceptance',
  summary: 'A pass or fail plan that tells two reliabilities apart, with its operating curve.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  const { acceptableReliability: good, rejectableReliability: bad } = document;
  if (bad >= good) throw InputError.at('rejectableReliability', 'must be below acceptableReliability');
  const { units, allowedFailures } = document.plan ?? smallestPlan(document);
  if (allowedFailures >= units) throw InputError.at('plan.allowedFailures', 'must be fewer than the units');
  const accepts = (reliability: number): number => binomialCdf(units, 1 - reliability, allowedFailures);
  const [producerRisk, consumerRisk] = [binomialSurvival(units, 1 - good, allowedFailures), accepts(bad)];
  const meetsRisks = producerRisk <= document.producerRisk && consumerRisk <= document.consumerRisk;
  const truths = linearGrid(Math.max(0, 2 * bad - good), Math.min(1, 2 * good - bad));
  return {
    results: { units, allowedFailures, producerRisk, consumerRisk, meetsRisks },
    figures: figuresOf(
      ['Units to test', units],
      ['Accept with at most', allowedFailures, 'failures'],
      [`Chance of rejecting a reliability of ${good}`, producerRisk],
      [`Chance of accepting a reliability of ${bad}`, consumerRisk],
    ),
    charts: [
      chartOf('Operating curve', 'True reliability', 'Probability of acceptance', [
        curve('This plan', truths, accepts),
        { ...curve('The two levels', [bad, good], accepts), style: 'points' },
      ]),
    ],
    warnings: warnIf(
      !meetsRisks,
      'risks-exceeded',
      'This plan runs more risk than allowed. Leave out plan to find one that does not.',
    ),
    assumptions: [
      'Units pass or fail independently, and the lot is much larger than the sample.',
      `The test can stop, and reject, at failure ${allowedFailures + 1}.`,
    ],
  };
}

/** Each risk sets a floor on one number given the other, so raising them in turn stops at the smallest plan. */
function smallestPlan(document: Document): z.output<typeof planSchema> {
  const [good, bad] = [1 - document.acceptableReliability, 1 - document.rejectableReliability];
  for (let allowedFailures = 0, units = 1; allowedFailures <= MOST_FAILURES;) {
    const protectsConsumer = (trial: number): boolean =>
      binomialCdf(trial, bad, allowedFailures) <= document.consumerRisk;
    units = fewestUnits(protectsConsumer, units, 'rejectableReliability');
    const least = firstInteger(
      (trial) => binomialSurvival(units, good, trial) <= document.producerRisk,
      allowedFailures,
    );
    if (least === allowedFailures) return { units, allowedFailures };
    allowedFailures = least;
  }
  throw InputError.at(
    'rejectableReliability',
    `is so near the acceptable level that a plan needs over ${MOST_FAILURES} failures`,
  );
}
