import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { sum } from '../../numerics/arithmetic.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { figuresOf } from '../../reports/presenting.js';
import { amount, amountOrZero, needed, unitCount } from '../../reports/quantities.js';
import { lastSeen, type Observation, survivalSteps, unitsIn } from './observations.js';
import { fitFields, rankLaws } from './ranking.js';

const MOST_ROWS = 5000;

const count = unitCount.default(1);
const atAge = z.strictObject({ time: amount, count });
const inInterval = z.strictObject({ from: amountOrZero, to: amount, count });

const fields = {
  failures: z
    .array(z.union([amount, atAge, inInterval], 'must be an age, { time, count } or { from, to, count }'))
    .max(MOST_ROWS)
    .describe('Ages at failure: each a number, { time, count }, or { from, to, count } if found at an inspection.'),
  suspensions: z
    .array(z.union([amount, atAge], 'must be an age or { time, count }'))
    .max(MOST_ROWS)
    .default([])
    .describe('Ages of units that had not failed when last seen.'),
  units: unitCount.optional().describe('All the units on test. Those not listed were still working at endTime.'),
  endTime: amount.optional().describe('When the test stopped.'),
  ...fitFields,
};
type Document = DocumentOf<typeof fields>;

export const failureTimes = defineMethod({
  name: 'fit',
  summary: 'Fits and ranks life laws on the ages of failed and surviving units.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  const observations = readObservations(document);
  const ranking = rankLaws(observations, document);
  const isComplete = observations.every(({ from, to }) => from === to);
  const sampleMean = isComplete
    ? sum(observations.map((seen) => seen.count * seen.to)) / unitsIn(observations)
    : undefined;
  const hasIntervals = observations.some(({ from, to }) => from < to && to < Infinity);
  return {
    ...ranking,
    results: { ...ranking.results, sampleMean, kaplanMeier: survivalSteps(observations).map((step) => ({ ...step })) },
    figures: [...ranking.figures, ...figuresOf(['Mean of the lives observed', sampleMean, document.timeUnit])],
    assumptions: [
      ...ranking.assumptions,
      ...(hasIntervals
        ? ['The observed curve counts a failure within an interval at its end; the fits use the whole interval.']
        : []),
    ],
  };
}

function readObservations({ failures, suspensions, units, endTime }: Document): Observation[] {
  const failed = failures.map((row, index): Observation => {
    if (typeof row === 'number') return { from: row, to: row, count: 1 };
    if ('time' in row) return { from: row.time, to: row.time, count: row.count };
    if (row.to <= row.from) throw InputError.at(`failures[${index}].to`, 'must be above from');
    return row;
  });
  const working = suspensions.map((row) => (typeof row === 'number' ? { time: row, count: 1 } : row));
  const listed = [...failed, ...working.map((row) => ({ from: row.time, to: Infinity, count: row.count }))];
  if (endTime !== undefined) {
    needed(units, 'units', 'with endTime');
    if (listed.some((seen) => lastSeen(seen) > endTime))
      throw InputError.at('endTime', 'comes before an age that is listed');
  }
  const unlisted = units === undefined ? 0 : units - unitsIn(listed);
  if (unlisted < 0) throw InputError.at('units', `is fewer than the ${unitsIn(listed)} that are listed`);
  if (unlisted > 0)
    listed.push({
      from: needed(endTime, 'endTime', 'for the units that are not listed'),
      to: Infinity,
      count: unlisted,
    });
  if (listed.length === 0) throw InputError.at('failures', 'is empty, and there are no suspensions either');
  return listed;
}
