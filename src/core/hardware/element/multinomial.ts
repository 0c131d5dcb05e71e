import { z } from 'zod';
import { sum, timesLog } from '../../numerics/arithmetic.js';
import { logFactorial } from '../../numerics/gamma.js';
import { nameField, probability } from '../../reports/fields.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { figuresOf, tableOf } from '../../reports/presenting.js';
import { eventCount, wholeOf } from '../../reports/quantities.js';

const fields = {
  outcomes: z
    .array(z.strictObject({ name: nameField.optional(), probability, count: eventCount.max(100_000) }))
    .min(2)
    .max(100)
    .describe('Every outcome of a trial, with its probability and how often it is to occur.'),
};

export const multinomial = defineMethod({
  name: 'multinomial',
  summary: 'The probability of one split of trials among several outcomes.',
  fields,
  compute,
});

function compute(document: DocumentOf<typeof fields>): Findings {
  const whole = wholeOf(
    document.outcomes.map((outcome) => outcome.probability),
    'outcomes',
  );
  const trials = sum(document.outcomes.map(({ count }) => count));
  const logTerms = document.outcomes.map(
    ({ count, probability: p }) => timesLog(count, p / whole) - logFactorial(count),
  );
  const chance = Math.min(1, Math.exp(logFactorial(trials) + sum(logTerms)));
  const outcomes = document.outcomes.map(({ name, count, probability: p }, index) => ({
    name: name ?? `Outcome ${index + 1}`,
    count,
    mean: trials * p,
    variance: trials * p * (1 - p),
  }));
  return {
    results: { trials, probability: chance, outcomes },
    figures: figuresOf(['Probability of exactly this split', chance], ['Trials', trials]),
    tables: tableOf('Outcomes', outcomes, {
      Outcome: (row) => row.name,
      Count: (row) => row.count,
      Expected: (row) => row.mean,
      'Standard deviation': (row) => Math.sqrt(row.variance),
    }),
    assumptions: ['The trials are independent, and each ends in exactly one of the outcomes.'],
  };
}
