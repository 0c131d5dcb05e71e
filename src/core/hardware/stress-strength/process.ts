import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { normalCdf, normalSurvival } from '../../numerics/normal.js';
import { findPositiveRoot } from '../../numerics/roots.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { duration, type Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf, ifGiven, warnIf } from '../../reports/presenting.js';
import { amountOrZero, oneOf, signedAmount } from '../../reports/quantities.js';
import {
  factorChart,
  factorGrid,
  lognormalMargin,
  marginFields,
  normalMargin,
  smallScatterMargin,
} from './safety-factor.js';

const MODELS = { normal: normalMargin, lognormal: lognormalMargin, 'lognormal-small-scatter': smallScatterMargin };

const fields = {
  ...marginFields,
  distribution: z
    .enum(['normal', 'lognormal', 'lognormal-small-scatter'])
    .default('normal')
    .describe('Of both processes.'),
  missionTime: amountOrZero.describe('How long the load acts.'),
  upcrossingRate: amountOrZero.optional().describe('How often the margin rises through its own mean.'),
  curvatures: z
    .strictObject({ stress: amountOrZero, strength: amountOrZero.default(0), cross: signedAmount.default(0) })
    .optional()
    .describe('In place of upcrossingRate: −r″(0) of each normalised correlation function.'),
};
type Document = DocumentOf<typeof fields>;

export const randomProcess = defineMethod({
  name: 'process',
  summary: 'Load and strength that vary at random over a mission.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  const { safetyFactor, missionTime, targetReliability, timeUnit: unit } = document;
  const model = MODELS[document.distribution](document);
  const upcrossingRate = rateOf(document);
  const cycles = upcrossingRate * missionTime;
  const crossings = (margin: number, over = cycles): number => over * Math.exp(-(margin ** 2) / 2);
  const mostFailing = (margin: number, over = cycles): number =>
    Math.min(1, normalSurvival(margin) + crossings(margin, over));
  const likelyFailing = (margin: number, over = cycles): number =>
    normalSurvival(margin) - normalCdf(margin) * Math.expm1(-crossings(margin, over));
  const index = model.index(safetyFactor);
  const target = ifGiven(targetReliability, (level) => {
    const byCrossings = (allowed: number): number | null =>
      cycles > allowed ? model.factor(Math.sqrt(2 * Math.log(cycles / allowed))) : null;
    const factor = model.factor(findPositiveRoot((margin) => Math.log((1 - level) / mostFailing(margin))));
    return {
      met: mostFailing(index) <= 1 - level,
      feasible: factor !== null,
      safetyFactor: factor,
      closedFormBound: byCrossings(1 - level),
      closedFormEstimate: byCrossings(-Math.log(level)),
    };
  });
  const results = {
    index,
    upcrossingRate,
    expectedCrossings: crossings(index),
    reliability: normalCdf(index) * Math.exp(-crossings(index)),
    unreliability: likelyFailing(index),
    lowerBound: 1 - mostFailing(index),
    upperBound: normalCdf(index),
    target,
  };
  const times = linearGrid(0, missionTime);
  return {
    results,
    figures: figuresOf(
      [`Reliability over ${duration(missionTime, unit)}, estimated`, results.reliability],
      ['Reliability, at least', results.lowerBound],
      ['Reliability at any one instant', results.upperBound],
      ['Reliability index', index],
      ['Expected crossings into failure', results.expectedCrossings],
      [`Surely meets the target of ${targetReliability}`, target?.met],
      ['Safety factor that secures the target', target && (target.safetyFactor ?? 'none suffices')],
    ),
    charts: [
      chartOf('Failure over the mission', `Time (${unit})`, 'Probability of failure', [
        curve('Estimate', times, (time) => likelyFailing(index, upcrossingRate * time)),
        curve('Upper bound', times, (time) => mostFailing(index, upcrossingRate * time)),
      ]),
      factorChart([curve('Upper bound', factorGrid(safetyFactor), (factor) => mostFailing(model.index(factor)))]),
    ],
    warnings: warnIf(
      target?.feasible === false,
      'infeasible-target',
      'The scatter of strength is too large for any safety factor to secure the target.',
    ),
    assumptions: [
      `Load and strength are stationary, smooth and jointly ${document.distribution === 'normal' ? 'normal' : 'lognormal'}.`,
      'The part fails the first time that the load exceeds the strength; it does not fatigue.',
      'The estimate takes crossings as independent, which is pessimistic for a narrow-band load.',
    ],
  };
}

function rateOf({ upcrossingRate, curvatures, safetyFactor, strengthCv, stressCv, ...document }: Document): number {
  const { value } = oneOf({ upcrossingRate, curvatures });
  if (typeof value === 'number') return value;
  const [strength, stress] =
    document.distribution === 'normal'
      ? [safetyFactor * strengthCv, stressCv]
      : [strengthCv, stressCv].map((cv) => Math.sqrt(Math.log1p(cv ** 2)));
  const ofSlope = strength ** 2 * value.strength + stress ** 2 * value.stress - 2 * strength * stress * value.cross;
  if (ofSlope < 0) throw InputError.at('curvatures.cross', 'is too large for the other two curvatures');
  const ofMargin = strength ** 2 + stress ** 2 - 2 * document.correlation * strength * stress;
  return Math.sqrt(ofSlope / ofMargin) / (2 * Math.PI);
}
