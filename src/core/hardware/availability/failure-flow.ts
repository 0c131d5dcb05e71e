import { z } from 'zod';
import { poissonCdf, poissonLogMass, poissonQuantile } from '../../distributions/poisson.js';
import { logGamma } from '../../numerics/gamma.js';
import { integrateToInfinity } from '../../numerics/quadrature.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { documentSchema, duration, type Findings, perUnit } from '../../reports/kind.js';
import { InputError } from '../../input-error.js';
import { amount, amountOrZero, between, unitCount } from '../../reports/quantities.js';

const MOST_COUNTS = 200;
const MOST_EXPECTED = 1e9;

export const failureFlowSchema = documentSchema('availability', {
  model: z.literal('failure-flow'),
  scale: amount.describe('The expected number of failures by time t is (t / scale)^exponent.'),
  exponent: between(0.1, 20).default(1).describe('Above 1 the system deteriorates; below 1 it improves.'),
  age: amountOrZero.default(0).describe('How long the system has run when the mission starts.'),
  missionTime: amountOrZero,
  failureNumber: unitCount.max(1e6).optional().describe('Adds the mean age at this failure, counted from new.'),
});

export function failureFlowFindings(document: z.output<typeof failureFlowSchema>): Findings {
  const { scale, exponent, age, missionTime, failureNumber, timeUnit: unit } = document;
  const before = (age / scale) ** exponent;
  const expectedWithin = (span: number): number =>
    span < age ? before * Math.expm1(exponent * Math.log1p(span / age)) : ((age + span) / scale) ** exponent - before;
  const expectedFailures = expectedWithin(missionTime);
  if (!(before + expectedFailures <= MOST_EXPECTED))
    throw InputError.at('scale', `gives more than ${MOST_EXPECTED} failures. Is it in ${unit}?`);
  const untilOneMore = scale * (before + 1) ** (1 / exponent) - age;
  const meanTimeToNextFailure = integrateToInfinity((span) => Math.exp(-expectedWithin(span)), 0, untilOneMore, 1e-9);
  const meanTimeOfFailure =
    failureNumber && scale * Math.exp(logGamma(failureNumber + 1 / exponent) - logGamma(failureNumber));
  const intensity = (exponent / scale) * ((age + missionTime) / scale) ** (exponent - 1);
  const counts = likelyCounts(expectedFailures).map((count) => ({
    count,
    probability: Math.exp(poissonLogMass(expectedFailures, count)),
    atMost: poissonCdf(expectedFailures, count),
  }));
  const reliability = Math.exp(-expectedFailures);
  return {
    results: { expectedFailures, reliability, intensity, meanTimeToNextFailure, meanTimeOfFailure, counts },
    figures: [
      { label: `Failures expected in ${duration(missionTime, unit)}`, value: expectedFailures },
      { label: 'Chance of none', value: reliability },
      { label: 'Failure intensity at the end', value: intensity, unit: perUnit(unit) },
      { label: 'Mean time to the next failure', value: meanTimeToNextFailure, unit },
      ...(meanTimeOfFailure ? [{ label: `Mean age at failure ${failureNumber}`, value: meanTimeOfFailure, unit }] : []),
    ],
    tables: [
      {
        title: 'Failures during the mission',
        columns: ['Count', 'Exactly', 'At most'],
        rows: counts.map(({ count, probability, atMost }) => [count, probability, atMost]),
      },
    ],
    charts: [
      {
        title: 'Expected failures since new',
        x: { label: `Age (${unit})` },
        y: { label: 'Failures' },
        series: [curve('Failures', linearGrid(0, age + missionTime), (time) => (time / scale) ** exponent)],
      },
    ],
    assumptions: ['Failures form a Poisson flow: repairs are instant and leave the system as old as it was.'],
  };
}

/** From 0 where that is few enough, and else evenly spaced over the likely range. */
function likelyCounts(mean: number): number[] {
  const highest = Math.max(3, poissonQuantile(mean, 0.9999));
  if (highest < MOST_COUNTS) return Array.from({ length: highest + 1 }, (_, count) => count);
  return linearGrid(poissonQuantile(mean, 0.0001), highest, 21).map(Math.round);
}
