import { z } from 'zod';
import { parseInput } from '../../input-error.js';
import { confidenceLevel, defectCount, defectEstimate, type DefectEstimate, populationBounds } from './population.js';

export const captureRecaptureSchema = z
  .strictObject({
    foundByFirst: defectCount.describe('Defects that the first team found'),
    foundBySecond: defectCount.describe('Defects that the second team found'),
    foundByBoth: defectCount.describe('Defects that are on both lists'),
    confidence: confidenceLevel,
  })
  .refine(({ foundByFirst, foundBySecond, foundByBoth }) => foundByBoth <= Math.min(foundByFirst, foundBySecond), {
    path: ['foundByBoth'],
    message: 'cannot be more than either team found',
  });

export type CaptureRecaptureInput = z.input<typeof captureRecaptureSchema>;

export interface CaptureRecaptureEstimate extends DefectEstimate {
  /** Chapman's form of the total, which is less biased when the overlap is small. */
  chapmanTotal: number;
}

/** The Lincoln–Petersen estimate. It assumes that the teams work apart and that all defects are equally easy to find. */
export function estimateByCaptureRecapture(input: CaptureRecaptureInput): CaptureRecaptureEstimate {
  const {
    foundByFirst: first,
    foundBySecond: second,
    foundByBoth: both,
    confidence,
  } = parseInput(captureRecaptureSchema, input);
  const totalInterval = populationBounds(first, second, both, confidence);
  return {
    ...defectEstimate(first + second - both, (first * second) / both, totalInterval, confidence),
    chapmanTotal: ((first + 1) * (second + 1)) / (both + 1) - 1,
  };
}
