import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { sum } from '../../numerics/arithmetic.js';
import { findRoot } from '../../numerics/roots.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf, ifGiven, tableOf } from '../../reports/presenting.js';
import { amount } from '../../reports/quantities.js';

const MOST_READINGS = 30;

const fields = {
  readings: z.int().min(1).max(MOST_READINGS).describe('How many failure times will be recorded.'),
  times: z.array(amount).max(MOST_READINGS).optional().describe('The times at which those shares had failed.'),
};

export const quantilePlan = defineMethod({
  name: 'quantile-plan',
  summary: 'Which few failure times to record to estimate an exponential mean.',
  fields,
  compute,
});

function compute({ readings, times, timeUnit: unit }: DocumentOf<typeof fields>): Findings {
  if (times && (times.length !== readings || times.some((time, index) => time < times[index - 1])))
    throw InputError.at('times', `must hold ${readings} times in rising order`);
  const { gaps, efficiencies } = bestSpacing(readings);
  const efficiency = efficiencies[readings - 1];
  const reached = gaps.map((_, index) => sum(gaps.slice(0, index + 1)));
  // The waits between readings are independent, so each is weighted by its mean over its variance.
  const ofWaits = gaps.map((gap, index) => gap / (Math.exp(reached[index]) * -Math.expm1(-gap)) / efficiency);
  const weights = ofWaits.map((weight, index) => weight - (ofWaits[index + 1] ?? 0));
  const levels = reached.map((hazard) => -Math.expm1(-hazard));
  const mttf = ifGiven(times, (seen) => sum(seen.map((time, index) => time * weights[index])));
  return {
    results: { levels, weights, efficiency, efficiencies, mttf },
    figures: figuresOf(
      ['Efficiency, against recording every failure', efficiency],
      ['Estimated mean life', mttf, unit],
    ),
    tables: tableOf('Readings', [...levels.keys()], {
      'Record the time when this share has failed': (index) => levels[index],
      'Weight in the mean': (index) => weights[index],
    }),
    charts: [
      chartOf('Efficiency by number of readings', 'Readings', 'Efficiency', [
        { name: 'Best plan', style: 'points', points: efficiencies.map((value, index) => [index + 1, value]) },
      ]),
    ],
    assumptions: ['Life is exponential and the sample is large. The mean life is the weighted sum of the times.'],
  };
}

/** The law has no memory, so the best plan of k readings is one wait followed by the best plan of k − 1. */
function bestSpacing(readings: number): { gaps: number[]; efficiencies: number[] } {
  const [gaps, efficiencies]: number[][] = [[], []];
  for (let efficiency = 0; gaps.length < readings; efficiencies.push(efficiency)) {
    const optimum = 1 + Math.sqrt(1 - efficiency);
    const gap = findRoot((wait) => wait / -Math.expm1(-wait) - optimum, 1e-9, 2);
    efficiency = gap ** 2 / Math.expm1(gap) + Math.exp(-gap) * efficiency;
    gaps.unshift(gap);
  }
  return { gaps, efficiencies };
}
