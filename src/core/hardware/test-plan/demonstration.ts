import { binomialCdf, binomialSurvival, clopperPearson } from '../../distributions/binomial.js';
import { weibull } from '../../distributions/weibull.js';
import { InputError } from '../../input-error.js';
import { findRoot } from '../../numerics/roots.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { formatReportValue } from '../../reports/format-value.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { percent } from '../../percent.js';
import { chartOf, figuresOf, ifGiven, tableOf } from '../../reports/presenting.js';
import {
  amount,
  between,
  confidence,
  eventCount,
  needed,
  oneOf,
  target,
  unitCount,
  weibullShape,
} from '../../reports/quantities.js';
import { stressFactor, stressFactorSchema } from '../stress-factor.js';
import { fewestUnits } from './planning.js';

/** So that 0.5² passes for a risk of exactly 0.25. */
const ROUNDING = 1 + 1e-12;

const fields = {
  targetReliability: target.describe('The reliability to show, over one mission.'),
  confidence: confidence.describe('One-sided.'),
  allowedFailures: eventCount.max(100_000).default(0).describe('The test passes with up to this many.'),
  units: unitCount.optional().describe('The units at hand. Without it the fewest that suffice are found.'),
  missionTime: amount.optional().describe('The time over which the target holds.'),
  testTime: amount.optional().describe('How long each unit is tested; one mission unless given.'),
  acceleration: stressFactorSchema.optional().describe('How many times faster the test ages a unit.'),
  shape: weibullShape.optional().describe('The known Weibull shape; 1 for a constant failure rate.'),
  cv: between(0.01, 100).optional().describe('In place of shape: the coefficient of variation of life.'),
};
type Document = DocumentOf<typeof fields>;

export const demonstration = defineMethod({
  name: 'demonstration',
  summary: 'The units needed to show a reliability: the success run, and its Weibull extension.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  const { targetReliability, confidence: level, allowedFailures, missionTime, timeUnit: unit } = document;
  const { shape, acceleration, severity } = readTest(document);
  const failsTest = (reliability: number): number => -Math.expm1(severity * Math.log(reliability));
  const passes = (units: number, failures: number, reliability = targetReliability): number =>
    binomialCdf(units, failsTest(reliability), failures);
  const unitsFor = (failures: number): number =>
    fewestUnits((units) => passes(units, failures) <= (1 - level) * ROUNDING, failures + 1, 'targetReliability');
  const requiredUnits = unitsFor(allowedFailures);
  const units = document.units ?? requiredUnits;
  if (units <= allowedFailures) throw InputError.at('units', 'must exceed allowedFailures');
  const logShown = Math.log1p(-clopperPearson(units, allowedFailures, 1 - level).upper);
  const results = {
    units,
    requiredUnits,
    unroundedUnits: allowedFailures === 0 ? Math.log1p(-level) / (severity * Math.log(targetReliability)) : undefined,
    shape,
    achievedConfidence: binomialSurvival(units, failsTest(targetReliability), allowedFailures),
    demonstratedReliability: Math.exp(logShown / severity),
    requiredTestTime:
      shape && missionTime && (missionTime / acceleration) * (logShown / Math.log(targetReliability)) ** (1 / shape),
  };
  const alternatives = requiredUnits > 1e8 ? [] : [0, 1, 2, 3].map((more) => allowedFailures + more);
  return {
    results,
    figures: figuresOf(
      [`Units needed to show ${targetReliability} with ${percent(level)} confidence`, requiredUnits],
      ['Failures allowed', allowedFailures],
      [`Confidence that ${units} units give`, results.achievedConfidence],
      [`Reliability that ${units} units show`, results.demonstratedReliability],
      [`Shortest test for ${units} units`, results.requiredTestTime, unit],
      ['Weibull shape', shape],
    ),
    tables: tableOf('Allowing more failures', alternatives, {
      'Failures allowed': (failures) => failures,
      'Units needed': unitsFor,
      'Chance to pass if five times better than the target': (failures) =>
        passes(unitsFor(failures), failures, 1 - (1 - targetReliability) / 5),
    }),
    charts: [
      chartOf('Chance of passing', 'True reliability', 'Probability of passing', [
        curve(`${units} units`, linearGrid(targetReliability ** 2, 1), (truth) =>
          passes(units, allowedFailures, truth),
        ),
      ]),
    ],
    assumptions: [
      'The units are alike and fail independently.',
      ifGiven(
        shape,
        (known) =>
          `Life is Weibull with shape ${formatReportValue(known)}, in the test as in service. A wrong shape makes the plan wrong.`,
      ) ?? 'Each unit is tested for one mission in service conditions; the law of life does not matter.',
    ],
  };
}

/** `severity` is the cumulative hazard of the test over that of one mission. */
function readTest(document: Document): { shape?: number; acceleration: number; severity: number } {
  const { shape: givenShape, cv, testTime, missionTime } = document;
  const acceleration = stressFactor(document.acceleration ?? 1, 'acceleration');
  const missions = acceleration * (testTime ? testTime / needed(missionTime, 'missionTime', 'with testTime') : 1);
  if (missions === 1 && givenShape === undefined && cv === undefined) return { acceleration, severity: 1 };
  const { name, value } = oneOf({ shape: givenShape, cv });
  const shape = name === 'shape' ? value : shapeWithCv(value);
  const severity = missions ** shape;
  if (!amount.safeParse(severity).success)
    throw InputError.at('testTime', 'is too far from missionTime for this shape');
  return { shape, acceleration, severity };
}

function shapeWithCv(cv: number): number {
  const cvOf = (shape: number): number => Math.sqrt(weibull(shape, 1).variance) / weibull(shape, 1).mean;
  return findRoot((shape) => Math.log(cvOf(shape) / cv), 0.05, 1000);
}
