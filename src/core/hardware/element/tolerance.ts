import { z } from 'zod';
import { normal } from '../../distributions/normal.js';
import { sum } from '../../numerics/arithmetic.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { nameField } from '../../reports/fields.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf, tableOf } from '../../reports/presenting.js';
import { amountOrZero, between, oneOf, signedAmount } from '../../reports/quantities.js';

const part = z.strictObject({
  name: nameField.optional(),
  nominal: signedAmount.describe('Negative for a dimension that subtracts.'),
  tolerance: amountOrZero.optional().describe('The ± limit.'),
  tolerancePercent: between(0, 100).optional().describe('In place of tolerance.'),
});
const fields = { parts: z.array(part).min(1).max(1000).describe('The values that add up.') };

export const tolerance = defineMethod({
  name: 'tolerance',
  summary: 'The tolerance of a sum of parts.',
  fields,
  compute,
});

function compute(document: DocumentOf<typeof fields>): Findings {
  const parts = document.parts.map(({ name, nominal, ...limits }, index) => {
    const given = oneOf({ tolerance: limits.tolerance, tolerancePercent: limits.tolerancePercent }, `parts[${index}]`);
    const limit = given.name === 'tolerance' ? given.value : (Math.abs(nominal) * given.value) / 100;
    return { name: name ?? `Part ${index + 1}`, nominal, limit };
  });
  const nominal = sum(parts.map((one) => one.nominal));
  const combined = Math.hypot(...parts.map(({ limit }) => limit));
  const worstCase = sum(parts.map(({ limit }) => limit));
  const tolerancePercent = nominal === 0 ? undefined : (100 * combined) / Math.abs(nominal);
  const values = linearGrid(nominal - 1.5 * combined, nominal + 1.5 * combined);
  return {
    results: { nominal, tolerance: combined, tolerancePercent, worstCase },
    figures: figuresOf(
      ['Nominal sum', nominal],
      ['Statistical tolerance (±)', combined],
      ['As a share of the nominal', tolerancePercent, '%'],
      ['Worst case (±)', worstCase],
    ),
    tables: tableOf('Parts', parts, {
      Part: (row) => row.name,
      Nominal: (row) => row.nominal,
      'Tolerance (±)': (row) => row.limit,
      'Share of the variance': (row) => (combined > 0 ? (row.limit / combined) ** 2 : undefined),
    }),
    charts: [
      chartOf('Spread of the sum', 'Sum', 'Density', [
        curve('Sum', values, (x) => normal(nominal, combined / 3).density(x)),
      ]),
    ],
    assumptions: [
      'The parts vary independently and normally about their nominals.',
      'Each tolerance is three standard deviations, so 99.73% of sums fall within the statistical tolerance.',
    ],
  };
}
