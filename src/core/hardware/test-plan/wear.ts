import { z } from 'zod';
import type { Interval } from '../../distributions/distribution.js';
import { studentLimit } from '../../distributions/student.js';
import { InputError } from '../../input-error.js';
import { curve } from '../../reports/curves.js';
import { type Findings, perUnit } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { percent } from '../../percent.js';
import { chartOf, figuresOf, ifGiven, range, warnIf } from '../../reports/presenting.js';
import { amount, amountOrZero, confidence, signedAmount } from '../../reports/quantities.js';
import { fitLine, type Line } from './line.js';

const LEAST_OBSERVED_SHARE = 0.4;

const fields = {
  readings: z
    .array(z.strictObject({ time: amountOrZero, wear: signedAmount }))
    .min(2)
    .max(5000)
    .describe('Measurements taken after run-in.'),
  limit: signedAmount.describe('The wear at which life ends.'),
  confidence: confidence.describe('Of the two-sided interval.'),
};

export const wear = defineMethod({
  name: 'wear',
  summary: 'Extends a line of wear readings to the wear limit.',
  fields,
  compute,
});

function compute({ readings, limit, confidence: level, timeUnit: unit }: DocumentOf<typeof fields>): Findings {
  const points = readings.map((reading): [number, number] => [reading.time, reading.wear]);
  const line = fitLine(points);
  const life = (limit - line.intercept) / line.slope;
  if (!amount.safeParse(life).success)
    throw InputError.at('readings', 'do not head towards the limit, so they give no life');
  const latest = Math.max(...readings.map(({ time }) => time));
  const interval = crossingInterval(line, points.length, life, level);
  const results = {
    intercept: line.intercept,
    slope: line.slope,
    life,
    interval: interval ?? null,
    observedShare: latest / life,
  };
  const ends = [0, Math.max(life, latest)];
  return {
    results,
    figures: figuresOf(
      ['Life', life, unit],
      [`${percent(level)} interval`, ifGiven(interval, range), unit],
      ['Rate of wear', line.slope, perUnit(unit)],
      ['Share of the life observed', results.observedShare],
    ),
    charts: [
      chartOf('Wear', `Age (${unit})`, 'Wear', [
        { name: 'Readings', style: 'points', points },
        curve('Fitted line', ends, line.at),
        curve('Limit', ends, () => limit),
      ]),
    ],
    warnings: [
      ...warnIf(
        results.observedShare < LEAST_OBSERVED_SHARE,
        'extrapolated',
        'The readings cover under 40% of the life. Wear may speed up later.',
      ),
      ...warnIf(!interval, 'no-interval', 'The readings are too few or too scattered to bound the life.'),
    ],
    assumptions: [
      'Wear goes on at a steady rate until the limit.',
      'The interval allows for independent, normal errors of measurement, and not for differences between specimens.',
    ],
  };
}

/** Fieller's interval: the times at which the limit lies within the confidence band of the line. */
function crossingInterval(line: Line, count: number, life: number, level: number): Interval | undefined {
  if (count < 3) return undefined;
  const t = studentLimit(count - 2, level);
  const noise = ((t / line.slope) ** 2 * line.misfit) / (count - 2);
  const [room, offset] = [1 - noise / line.spread, life - line.centre];
  if (!(room > 0)) return undefined;
  const half = Math.sqrt(noise * (room / count + offset ** 2 / line.spread));
  return { lower: Math.max(0, line.centre + (offset - half) / room), upper: line.centre + (offset + half) / room };
}
