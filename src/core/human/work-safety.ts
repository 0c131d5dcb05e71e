import { z } from 'zod';
import { allOf, failing } from '../hardware/chances.js';
import { InputError } from '../input-error.js';
import { sum } from '../numerics/arithmetic.js';
import { nameField, probability } from '../reports/fields.js';
import { formatReportValue } from '../reports/format-value.js';
import type { Findings } from '../reports/kind.js';

const ROUNDING = 1e-9;

export const safetySchema = z.strictObject({
  hazards: z
    .array(
      z.strictObject({
        name: nameField.optional(),
        occurs: probability.describe('The chance that the situation arises.'),
        wrongAction: probability.describe('The chance of acting wrongly in it.'),
      }),
    )
    .min(1)
    .max(500),
  exclusive: z.boolean().default(false).describe('Whether at most one hazard can arise. If not, they are independent.'),
});

export function safetyFindings({ hazards, exclusive }: z.output<typeof safetySchema>): Findings {
  const risks = hazards.map(({ occurs, wrongAction }) => occurs * wrongAction);
  const occurrence = sum(hazards.map(({ occurs }) => occurs));
  const additiveValid = occurrence <= 1 + ROUNDING;
  if (exclusive && !additiveValid)
    throw InputError.at(
      'safety.exclusive',
      `cannot hold: the chances that the hazards occur sum to ${formatReportValue(occurrence)}`,
    );
  const [independent, additive] = [allOf(...risks.map(failing)), failing(sum(risks))];
  const { works, fails } = exclusive ? additive : independent;
  return {
    results: {
      safety: {
        probability: works,
        risk: fails,
        independent: independent.works,
        additive: additive.works,
        additiveValid,
      },
    },
    figures: [{ label: 'Safe work', value: works }],
    tables: [
      {
        title: 'Hazards',
        columns: ['Hazard', 'Occurs', 'Wrong action', 'Risk'],
        rows: hazards
          .map((hazard, index) => ({ ...hazard, name: hazard.name ?? `hazard ${index + 1}`, risk: risks[index] }))
          .sort((a, b) => b.risk - a.risk)
          .map(({ name, occurs, wrongAction, risk }) => [name, occurs, wrongAction, risk]),
      },
    ],
    assumptions: [exclusive ? 'At most one hazard arises, so their risks add.' : 'Hazards arise independently.'],
  };
}
