import { binomialSurvival, clopperPearson } from '../../distributions/binomial.js';
import { InputError } from '../../input-error.js';
import { curve, linearGrid } from '../../reports/curves.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { percent } from '../../percent.js';
import { chartOf, figuresOf, ifGiven, range } from '../../reports/presenting.js';
import { confidence, eventCount, target, unitCount } from '../../reports/quantities.js';

const fields = {
  trials: unitCount.describe('How many units or attempts were tested.'),
  failures: eventCount.describe('How many of them failed.'),
  confidence: confidence.describe('Of the limits.'),
  targetReliability: target.optional().describe('Asks whether the test has shown this.'),
};

export const passFail = defineMethod({
  name: 'pass-fail',
  summary: 'Exact limits on reliability after a pass or fail test.',
  fields,
  compute,
});

function compute({ trials, failures, confidence: level, targetReliability }: DocumentOf<typeof fields>): Findings {
  if (failures > trials) throw InputError.at('failures', 'cannot exceed the trials');
  const mostFailing = (tail: number): number => clopperPearson(trials, failures, tail).upper;
  const confidenceIn = (reliability: number): number => binomialSurvival(trials, 1 - reliability, failures);
  const achievedConfidence = ifGiven(targetReliability, confidenceIn);
  const results = {
    reliability: 1 - failures / trials,
    lowerLimit: 1 - mostFailing(1 - level),
    unreliabilityUpperLimit: mostFailing(1 - level),
    interval: clopperPearson(trials, trials - failures, (1 - level) / 2),
    achievedConfidence,
    demonstrated: ifGiven(achievedConfidence, (achieved) => achieved >= level),
  };
  const claims = linearGrid(1 - mostFailing(0.001), 1 - mostFailing(0.999));
  return {
    results,
    figures: figuresOf(
      [`Reliability, at least (${percent(level)} confidence)`, results.lowerLimit],
      ['Observed reliability', results.reliability],
      [`Two-sided ${percent(level)} interval`, range(results.interval)],
      [`Confidence that reliability is at least ${targetReliability}`, achievedConfidence],
      ['Target demonstrated', results.demonstrated],
    ),
    charts: [
      chartOf('What the test supports', 'Reliability claimed', 'Confidence', [
        curve('This test', claims, confidenceIn),
      ]),
    ],
    assumptions: [
      'The trials are independent and alike, and their number was fixed beforehand.',
      'The limits are Clopper and Pearson’s: they hold at least as often as stated.',
    ],
  };
}
