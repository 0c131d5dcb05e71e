import { z } from 'zod';
import { label, nameField } from '../../reports/fields.js';
import { documentSchema } from '../../reports/kind.js';
import { amount, amountOrZero, between, target, unitCount } from '../../reports/quantities.js';
import { stressFactorSchema } from '../stress-factor.js';

const part = z.strictObject({
  name: nameField.optional(),
  count: unitCount.default(1),
  rate: amountOrZero.describe('The base failure rate of one part.'),
  factors: z
    .record(label, stressFactorSchema, 'must name each factor, as in { load: 1.2 }')
    .default({})
    .describe('Correction factors by name; they multiply.'),
});

const phase = z.strictObject({
  name: nameField.optional(),
  duration: amount,
  factor: amountOrZero.optional().describe('Multiplies the rate of every part in this phase.'),
  rate: amountOrZero.optional().describe('In place of factor and parts: the rate of the whole in this phase.'),
});

export const predictionSchema = documentSchema('prediction', {
  parts: z.array(part).max(5000).default([]).describe('Every part whose failure stops the equipment.'),
  phases: z.array(phase).max(100).default([]).describe('The phases of one cycle of use, in order.'),
  missionTime: amountOrZero.optional().describe('One cycle of the phases unless given.'),
  targetReliability: target.optional().describe('Over the mission. It is shared out among the parts.'),
  band: z
    .strictObject({
      relativeSd: between(0, 10)
        .default(1 / 3)
        .describe('The standard deviation of each rate, as a share of it.'),
      sigmas: between(0, 10).default(1.65).describe('The half-width of the band, in standard deviations.'),
      sharedByType: z.boolean().default(false).describe('Whether the parts of one row share one error.'),
    })
    .prefault({})
    .describe('How far the rates may be wrong.'),
});

export type Prediction = z.output<typeof predictionSchema>;
