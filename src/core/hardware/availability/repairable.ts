import { z } from 'zod';
import { balanced, type Chances, working } from '../chances.js';
import { amount, amountOrZero, oneOf } from '../../reports/quantities.js';

export const repairableFields = {
  failureRate: amountOrZero.optional().describe('Of one unit at work.'),
  mtbf: amount.optional().describe('In place of failureRate: the mean up time.'),
  repairRate: amountOrZero.optional().describe('Of one repair.'),
  mttr: amount.optional().describe('In place of repairRate: the mean repair time.'),
};

export type Repairable = z.output<z.ZodObject<typeof repairableFields>>;

export interface Rates {
  failureRate: number;
  repairRate: number;
}

export function readRates({ failureRate, mtbf, repairRate, mttr }: Repairable, path = ''): Rates {
  const failure = oneOf({ failureRate, mtbf }, path);
  const repair = oneOf({ repairRate, mttr }, path);
  return {
    failureRate: failure.name === 'mtbf' ? 1 / failure.value : failure.value,
    repairRate: repair.name === 'mttr' ? 1 / repair.value : repair.value,
  };
}

/** Of one unit with its own crew that starts working. */
export function unitAvailability({ failureRate, repairRate }: Rates, time = Infinity): Chances {
  if (failureRate === 0) return working(1);
  const both = failureRate + repairRate;
  return balanced({
    works: (repairRate + failureRate * Math.exp(-both * time)) / both,
    fails: (-failureRate * Math.expm1(-both * time)) / both,
  });
}
