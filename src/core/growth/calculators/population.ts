import { z } from 'zod';
import { hypergeometricBetween } from '../../distributions/hypergeometric.js';
import { finiteOrNull } from '../../numerics/arithmetic.js';
import { firstInteger } from '../../numerics/roots.js';

export const defectCount = z.int().nonnegative().max(100_000);
export const confidenceLevel = z.number().gt(0).lt(1).default(0.9).describe('Of the two-sided interval');

/** `upper` is null where the data set no limit. */
export interface Bounds {
  lower: number;
  upper: number | null;
}

/** The exact interval for a population: every size at which neither tail of the hypergeometric law rejects the draw. */
export function populationBounds(marked: number, drawn: number, recaptured: number, confidence: number): Bounds {
  const tail = (1 - confidence) / 2;
  const chance = (population: number, fewest: number, most: number): number =>
    hypergeometricBetween({ population, marked, drawn }, fewest, most);
  const lower = firstInteger((size) => chance(size, 0, recaptured) > tail, marked + drawn - recaptured);
  if (recaptured === 0) return { lower, upper: null };
  return { lower, upper: finiteOrNull(firstInteger((size) => chance(size, recaptured, drawn) <= tail, lower) - 1) };
}

export function lessBy({ lower, upper }: Bounds, amount: number): Bounds {
  return { lower: lower - amount, upper: upper === null ? null : upper - amount };
}

/** `total` and `remaining` are null where nothing was found twice, since the data then set no limit. */
export interface DefectEstimate {
  found: number;
  total: number | null;
  totalInterval: Bounds;
  remaining: number | null;
  remainingInterval: Bounds;
  confidence: number;
}

export function defectEstimate(
  found: number,
  total: number,
  totalInterval: Bounds,
  confidence: number,
): DefectEstimate {
  return {
    found,
    total: finiteOrNull(total),
    totalInterval,
    remaining: finiteOrNull(total - found),
    remainingInterval: lessBy(totalInterval, found),
    confidence,
  };
}
