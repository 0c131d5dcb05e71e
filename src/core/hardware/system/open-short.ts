import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { probability } from '../../reports/fields.js';
import { failing, repeated } from '../chances.js';
import { amountOrZero, unitCount } from '../../reports/quantities.js';
import type { Law } from './block.js';
import { constantRateLaw, differentiatedLaw, fixedLaw } from './laws.js';

const wiring = z
  .array(z.union([z.strictObject({ series: unitCount }), z.strictObject({ parallel: unitCount })]))
  .max(10)
  .describe('How the elements are wired, innermost first: [{ series: 2 }, { parallel: 2 }] is two strings of two.');

export const openShortRates = z.strictObject({ openRate: amountOrZero, shortRate: amountOrZero, wiring });
export const openShortChances = z.strictObject({ openProbability: probability, shortProbability: probability, wiring });

type Wiring = z.output<typeof wiring>;

/** A series is open if any element is, and shorted only if all are; a parallel group the other way round. */
function wired(open: number, short: number, levels: Wiring): number {
  const any = (chance: number, count: number): number => repeated(failing(chance), count).fails;
  for (const level of levels)
    [open, short] =
      'series' in level
        ? [any(open, level.series), short ** level.series]
        : [open ** level.parallel, any(short, level.parallel)];
  return Math.min(1, open + short);
}

export function openShortLaw(group: z.output<typeof openShortRates | typeof openShortChances>, path: string): Law {
  if ('openProbability' in group) {
    if (group.openProbability + group.shortProbability > 1)
      throw InputError.at(`${path}.shortProbability`, 'together with openProbability cannot exceed 1');
    return fixedLaw(failing(wired(group.openProbability, group.shortProbability, group.wiring)));
  }
  const rate = group.openRate + group.shortRate;
  if (rate === 0) return constantRateLaw(0);
  return differentiatedLaw((time) => {
    const failed = -Math.expm1(-rate * time);
    // Once every element has failed the group has too, which rounding would leave in doubt.
    if (failed === 1) return failing(1);
    return failing(wired((failed * group.openRate) / rate, (failed * group.shortRate) / rate, group.wiring));
  });
}
