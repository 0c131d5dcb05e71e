import { z } from 'zod';
import { normalQuantile } from '../../numerics/normal.js';
import { meanOf, squaredDeviations } from '../../numerics/sample.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf, tableOf } from '../../reports/presenting.js';
import { signedAmount } from '../../reports/quantities.js';

const fields = { values: z.array(signedAmount).min(2).max(1000).describe('Readings of a process at one instant.') };

export const normalScores = defineMethod({
  name: 'normal-scores',
  summary: 'Replaces skewed readings by normal ones of the same rank.',
  fields,
  compute,
});

function compute({ values }: DocumentOf<typeof fields>): Findings {
  const [mean, sd] = [meanOf(values), Math.sqrt(squaredDeviations(values) / (values.length - 1))];
  const sorted = values.toSorted((a, b) => a - b);
  const normalise = (value: number): number => {
    const rank = 1 + (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2;
    return mean + sd * normalQuantile(rank / (values.length + 1));
  };
  return {
    results: { mean, sd, normalised: values.map(normalise) },
    figures: figuresOf(['Mean', mean], ['Standard deviation', sd]),
    tables: tableOf('Readings', values, { Reading: (value) => value, 'Replaced by': normalise }),
    charts: [
      chartOf('Normal probability plot', 'Normal value of the same rank', 'Reading', [
        { name: 'Readings', style: 'points', points: sorted.map((value) => [normalise(value), value]) },
        { name: 'If normal', points: sorted.map((value) => [normalise(value), normalise(value)]) },
      ]),
    ],
    assumptions: [
      'The i-th smallest of k readings becomes the normal quantile at i / (k + 1). Equal readings share their mean rank.',
      'This is rough, and narrows the spread when there are few readings.',
    ],
  };
}
