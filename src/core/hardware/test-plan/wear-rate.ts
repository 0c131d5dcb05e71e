import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { curve } from '../../reports/curves.js';
import { type Findings, perUnit } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf } from '../../reports/presenting.js';
import { amount, amountOrZero } from '../../reports/quantities.js';
import { fitLine } from './line.js';

const fields = {
  readings: z
    .array(z.strictObject({ wear: amountOrZero, rate: amount }))
    .min(2)
    .max(5000)
    .describe('The rate of wear in each step under normal load, at the wear reached by then.'),
  limit: amount.describe('The wear at which life ends.'),
  runIn: z
    .strictObject({ time: amountOrZero, wear: amountOrZero })
    .default({ time: 0, wear: 0 })
    .describe('The time and wear at the end of run-in.'),
};

export const wearRate = defineMethod({
  name: 'wear-rate',
  summary: 'Life from a test that alternates normal and forced steps.',
  fields,
  compute,
});

function compute({ readings, limit, runIn, timeUnit: unit }: DocumentOf<typeof fields>): Findings {
  if (limit <= runIn.wear) throw InputError.at('limit', 'must be above the wear after run-in');
  const points = readings.map(({ wear, rate }): [number, number] => [wear, rate]);
  const line = fitLine(points);
  const [first, last] = [line.at(runIn.wear), line.at(limit)];
  if (first <= 0 || last <= 0)
    throw InputError.at('readings', 'give a fitted rate that is not above zero all the way to the limit');
  const change = (last - first) / first;
  const life = runIn.time + ((limit - runIn.wear) / first) * (change === 0 ? 1 : Math.log1p(change) / change);
  return {
    results: { intercept: line.intercept, slope: line.slope, life },
    figures: figuresOf(
      ['Life', life, unit],
      ['Rate of wear after run-in', first, perUnit(unit)],
      ['Rate of wear at the limit', last, perUnit(unit)],
    ),
    charts: [
      chartOf('Rate of wear', 'Wear reached', `Wear ${perUnit(unit)}`, [
        { name: 'Readings', style: 'points', points },
        curve('Fitted line', [runIn.wear, limit], line.at),
      ]),
    ],
    assumptions: [
      'The rate of wear is a straight line in the wear reached, and the forced steps leave no other trace.',
    ],
  };
}
