import { z } from 'zod';
import { parseInput } from '../../input-error.js';
import {
  confidenceLevel,
  defectCount,
  defectEstimate,
  type DefectEstimate,
  lessBy,
  populationBounds,
} from './population.js';

export const seedingSchema = z
  .strictObject({
    seeded: defectCount.min(1).describe('Defects put in on purpose'),
    seededFound: defectCount.describe('Seeded defects that testing found'),
    realFound: defectCount.describe('Real defects that the same testing found'),
    confidence: confidenceLevel,
  })
  .refine(({ seeded, seededFound }) => seededFound <= seeded, {
    path: ['seededFound'],
    message: 'cannot be more than seeded',
  });

export type SeedingInput = z.input<typeof seedingSchema>;

/** Mills' estimate of the real defects. It assumes that seeded and real ones are equally easy to find. */
export function estimateBySeeding(input: SeedingInput): DefectEstimate {
  const { seeded, seededFound, realFound, confidence } = parseInput(seedingSchema, input);
  const withSeeded = populationBounds(seeded, seededFound + realFound, seededFound, confidence);
  return defectEstimate(realFound, (realFound * seeded) / seededFound, lessBy(withSeeded, seeded), confidence);
}
