import { z } from 'zod';
import { studentSurvival } from '../../distributions/student.js';
import { InputError } from '../../input-error.js';
import { gammaCdf } from '../../numerics/gamma.js';
import {
  logNormalDensity,
  logNormalSurvival,
  normalCdf,
  normalDensity,
  normalQuantile,
} from '../../numerics/normal.js';
import { findRoot } from '../../numerics/roots.js';
import { curve, linearGrid } from '../../reports/curves.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { percent } from '../../percent.js';
import { chartOf, figuresOf, ifGiven, warnIf } from '../../reports/presenting.js';
import { amount, between, confidence, needed, oneOf, unitCount, weibullShape } from '../../reports/quantities.js';
import { fewestUnits } from './planning.js';

/** How far from the mean life a test may stop, in standard deviations. */
const STOP_SCORES = [-6, 8] as const;
const LARGEST_NORMAL_CV = 1 / 3;

const fields = {
  life: z
    .discriminatedUnion('distribution', [
      z.strictObject({ distribution: z.literal('exponential') }),
      z.strictObject({ distribution: z.literal('weibull'), shape: weibullShape }),
      z.strictObject({
        distribution: z.literal('normal'),
        cv: between(0.001, 1).describe('The coefficient of variation.'),
        mean: amount.optional().describe('The mean life expected; needed with testTime.'),
      }),
    ])
    .describe('What is known of the life beforehand.'),
  relativeError: between(0.001, 10).describe('The error allowed in the mean life, as a share of it.'),
  confidence: confidence.describe('One-sided.'),
  units: unitCount.optional().describe('For a normal life: asks how long this many units must run.'),
  testTime: amount.optional().describe('For a normal life: asks how many units a test this long needs.'),
};
type Document = DocumentOf<typeof fields>;
type Plan = { units: number; testTime?: number; durationRatio?: number };

export const sampleSize = defineMethod({
  name: 'sample-size',
  summary: 'The units, or the time, needed to estimate a mean life.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  const { life, relativeError, timeUnit: unit } = document;
  const isStopped = document.units !== undefined || document.testTime !== undefined;
  const plan: Plan = isStopped ? stoppedEarly(document) : { units: unitsToFail(document, relativeError) };
  const errors = linearGrid(relativeError / 2, 2 * relativeError, 31);
  return {
    results: plan,
    figures: figuresOf(
      [document.units ? 'Units on test' : 'Units needed', plan.units],
      [document.units ? 'Test time needed' : 'Test time', plan.testTime, unit],
      ['Test time as a share of the mean life', plan.durationRatio],
      ['Error allowed in the mean life', percent(relativeError)],
    ),
    charts: [
      chartOf('Units against precision', 'Relative error allowed', 'Units', [
        curve('All run to failure', errors, (error) => unitsToFail(document, error)),
      ]),
    ],
    warnings: warnIf(
      life.distribution === 'normal' && life.cv > LARGEST_NORMAL_CV,
      'negative-lives',
      'A normal life with this much scatter has negative values. Plan for a Weibull life instead.',
    ),
    assumptions: [
      `Life is ${life.distribution}, with the scatter given; plan again if the test shows more.`,
      isStopped
        ? 'The test stops at a fixed time. The formula is for large samples.'
        : 'Every unit runs until it fails.',
      `The confidence of ${percent(document.confidence)} is one-sided.`,
    ],
  };
}

function unitsToFail({ life, confidence: level }: Document, error: number): number {
  if (life.distribution === 'normal')
    return fewestUnits(
      (n) => studentSurvival(n - 1, (error * Math.sqrt(n)) / life.cv) <= 1 - level,
      2,
      'relativeError',
    );
  const ratio = (1 + error) ** (life.distribution === 'weibull' ? life.shape : 1);
  return fewestUnits((n) => gammaCdf(n, n / ratio) <= 1 - level, 1, 'relativeError');
}

function stoppedEarly({ life, units, testTime, relativeError, confidence: level }: Document): Plan {
  const { name, value } = oneOf({ units, testTime });
  if (life.distribution !== 'normal') throw InputError.at(name, 'applies to a normal life only');
  const uncensored = ((normalQuantile(level) * life.cv) / relativeError) ** 2;
  const earliest = Math.max(STOP_SCORES[0], -1 / life.cv);
  if (name === 'testTime') {
    const mean = needed(life.mean, 'life.mean', 'with testTime');
    const score = Math.min(STOP_SCORES[1], (value / mean - 1) / life.cv);
    if (score < earliest) throw InputError.at('testTime', 'ends before any unit is likely to fail');
    const enough = fewestUnits((n) => n >= uncensored * varianceInflation(score), 2, 'testTime');
    return { units: enough, testTime: value, durationRatio: value / mean };
  }
  const shortfall = (score: number): number => uncensored * varianceInflation(score) - value;
  if (shortfall(STOP_SCORES[1]) >= 0)
    throw InputError.at(
      'units',
      `cannot reach this precision however long they run; more than ${Math.floor(uncensored)} are needed`,
    );
  const score = shortfall(earliest) <= 0 ? earliest : findRoot(shortfall, earliest, STOP_SCORES[1]);
  const durationRatio = 1 + score * life.cv;
  return { units: value, testTime: ifGiven(life.mean, (mean) => mean * durationRatio), durationRatio };
}

/** How much stopping at this standard score raises the variance of the estimated mean, from the Fisher information. */
function varianceInflation(score: number): number {
  const gap = Math.exp(logNormalDensity(score) - logNormalSurvival(score)) - score;
  const ofMean = normalCdf(score) + normalDensity(score) * gap;
  const cross = normalDensity(score) * (score * gap - 1);
  const ofSd = 2 * normalCdf(score) + score * cross;
  return ofSd / (ofMean * ofSd - cross ** 2);
}
