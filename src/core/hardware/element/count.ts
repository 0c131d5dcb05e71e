import { poissonLogMass } from '../../distributions/poisson.js';
import { firstInteger } from '../../numerics/roots.js';
import { curve } from '../../reports/curves.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { percent } from '../../percent.js';
import { chartOf, figuresOf, ifGiven, tableOf, wholeGrid } from '../../reports/presenting.js';
import { eventCount, target } from '../../reports/quantities.js';
import { countLaw, countSchema } from './count-laws.js';

const TAIL_SHOWN = 1e-6;

const fields = {
  count: countSchema.describe('The law of the count.'),
  value: eventCount.optional().describe('Asks for the probability of exactly, at most and at least this many.'),
  targetProbability: target.default(0.95).describe('Asks for the count that is not exceeded with this probability.'),
};

const MEANINGS = {
  binomial: 'The trials are independent and share one probability.',
  poisson: 'Events come one at a time and independently.',
  hypergeometric: 'The sample is drawn at random, and nothing drawn is put back.',
  'negative-binomial': 'The count is of failures before the last success needed, in independent trials.',
  geometric: 'The count is of failures before the first success, in independent trials.',
  'discrete-uniform': 'Every whole number from 1 to the largest is equally likely.',
  logarithmic: 'The probability of k is proportional to (1 − probability)^k / k, from k = 1.',
};

export const count = defineMethod({ name: 'count', summary: 'The probabilities of a count.', fields, compute });

function compute({ count: given, value, targetProbability }: DocumentOf<typeof fields>): Findings {
  const law = countLaw(given);
  const chancesOf = (events: number): { probability: number; atMost: number; atLeast: number } => ({
    probability: law.mass(events),
    atMost: law.atMost(events),
    atLeast: law.above(events - 1),
  });
  const quantile = (level: number): number =>
    firstInteger((events) => (level < 0.5 ? law.atMost(events) >= level : law.above(events) <= 1 - level));
  const likely = wholeGrid(quantile(TAIL_SHOWN), quantile(1 - TAIL_SHOWN));
  const results = {
    mean: law.mean,
    variance: law.variance,
    upperLimit: quantile(targetProbability),
    ...ifGiven(value, chancesOf),
    poissonApproximation:
      given.distribution === 'binomial'
        ? ifGiven(value, (events) => Math.exp(poissonLogMass(law.mean, events)))
        : undefined,
    counts: likely.map((events) => ({ count: events, ...chancesOf(events) })),
  };
  return {
    results,
    figures: figuresOf(
      [`Probability of exactly ${value}`, results.probability],
      [`Probability of at most ${value}`, results.atMost],
      [`Probability of at least ${value}`, results.atLeast],
      [`Exactly ${value}, by the Poisson approximation`, results.poissonApproximation],
      ['Mean', law.mean],
      ['Standard deviation', Math.sqrt(law.variance)],
      [`Not exceeded with ${percent(targetProbability)} probability`, results.upperLimit],
    ),
    tables: tableOf('Probabilities', results.counts, {
      Count: (row) => row.count,
      Exactly: (row) => row.probability,
      'At most': (row) => row.atMost,
      'At least': (row) => row.atLeast,
    }),
    charts: [
      chartOf('Probability of each count', 'Count', 'Probability', [
        { ...curve(given.distribution, likely, law.mass), style: 'points' },
      ]),
    ],
    assumptions: [MEANINGS[given.distribution]],
  };
}
