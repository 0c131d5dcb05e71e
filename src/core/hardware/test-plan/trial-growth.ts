import { curve } from '../../reports/curves.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf, ifGiven, wholeGrid } from '../../reports/presenting.js';
import { between, eventCount, target } from '../../reports/quantities.js';

const fields = {
  initialUnreliability: between(1e-30, 1).describe('The chance of failure before the first trial.'),
  growthRate: between(1e-9, 100).describe('Each trial multiplies that chance by exp(−growthRate).'),
  trials: eventCount.describe('The trials run, each followed by fixes.'),
  targetReliability: target.optional().describe('Asks for the trials needed to reach this.'),
};

export const trialGrowth = defineMethod({
  name: 'trial-growth',
  summary: 'The growth of reliability over a programme of trials and fixes.',
  fields,
  compute,
});

function compute({ initialUnreliability, growthRate, trials, targetReliability }: DocumentOf<typeof fields>): Findings {
  const failsAfter = (count: number): number => initialUnreliability * Math.exp(-growthRate * count);
  const requiredTrials = ifGiven(targetReliability, (level) =>
    Math.max(0, Math.ceil(Math.log(initialUnreliability / (1 - level)) / growthRate)),
  );
  const unreliability = failsAfter(trials);
  const counts = wholeGrid(0, Math.ceil(1.25 * Math.max(trials, requiredTrials ?? 0, 8)));
  return {
    results: { reliability: 1 - unreliability, unreliability, requiredTrials },
    figures: figuresOf(
      [`Reliability after ${trials} trials`, 1 - unreliability],
      ['Probability of failure', unreliability],
      [`Trials to reach ${targetReliability}`, requiredTrials],
    ),
    charts: [chartOf('Growth', 'Trials', 'Reliability', [curve('Planned', counts, (count) => 1 - failsAfter(count))])],
    assumptions: ['Every trial, with its fixes, removes the same share of the remaining chance of failure.'],
  };
}
