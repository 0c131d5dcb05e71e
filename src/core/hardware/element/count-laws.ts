import { z } from 'zod';
import { binomialCdf, binomialLogMass, binomialSurvival } from '../../distributions/binomial.js';
import { hypergeometricMass } from '../../distributions/hypergeometric.js';
import { poissonCdf, poissonLogMass, poissonSurvival } from '../../distributions/poisson.js';
import { InputError } from '../../input-error.js';
import { clamp } from '../../numerics/arithmetic.js';
import { probability } from '../../reports/fields.js';
import { between, eventCount, MOST_UNITS, unitCount } from '../../reports/quantities.js';

const MOST_DRAWN = 100_000;

export const countSchema = z.discriminatedUnion('distribution', [
  z.strictObject({ distribution: z.literal('binomial'), trials: unitCount, probability }),
  z.strictObject({ distribution: z.literal('poisson'), mean: between(0, MOST_UNITS) }),
  z.strictObject({
    distribution: z.literal('hypergeometric'),
    lot: unitCount,
    marked: eventCount.describe('How many in the lot are of the sort counted.'),
    sample: unitCount.max(MOST_DRAWN).describe('How many are drawn, without putting any back.'),
  }),
  z.strictObject({
    distribution: z.literal('negative-binomial'),
    successes: unitCount.max(1000).describe('The count is of failures before this many successes.'),
    probability: between(1e-6, 1).describe('Of a success.'),
  }),
  z.strictObject({ distribution: z.literal('geometric'), probability: between(1e-6, 1).describe('Of a success.') }),
  z.strictObject({
    distribution: z.literal('discrete-uniform'),
    largest: unitCount.describe('The values run from 1.'),
  }),
  z.strictObject({ distribution: z.literal('logarithmic'), probability: between(0.001, 0.999999) }),
]);

export interface CountLaw {
  mass: (count: number) => number;
  atMost: (count: number) => number;
  above: (count: number) => number;
  mean: number;
  variance: number;
}

export function countLaw(law: z.output<typeof countSchema>): CountLaw {
  switch (law.distribution) {
    case 'binomial':
      return binomial(law.trials, law.probability);
    case 'poisson':
      return poisson(law.mean);
    case 'hypergeometric':
      return hypergeometric(law.lot, law.marked, law.sample);
    case 'negative-binomial':
      return negativeBinomial(law.successes, law.probability);
    case 'geometric':
      return negativeBinomial(1, law.probability);
    case 'discrete-uniform':
      return discreteUniform(law.largest);
    case 'logarithmic':
      return logarithmic(law.probability);
  }
}

function binomial(trials: number, chance: number): CountLaw {
  return {
    mass: (count) => Math.exp(binomialLogMass(trials, chance, count)),
    atMost: (count) => binomialCdf(trials, chance, count),
    above: (count) => binomialSurvival(trials, chance, count),
    mean: trials * chance,
    variance: trials * chance * (1 - chance),
  };
}

function poisson(mean: number): CountLaw {
  return {
    mass: (count) => Math.exp(poissonLogMass(mean, count)),
    atMost: (count) => poissonCdf(mean, count),
    above: (count) => poissonSurvival(mean, count),
    mean,
    variance: mean,
  };
}

function negativeBinomial(successes: number, chance: number): CountLaw {
  return {
    mass: (count) => chance * Math.exp(binomialLogMass(successes + count - 1, chance, successes - 1)),
    atMost: (count) => binomialSurvival(successes + count, chance, successes - 1),
    above: (count) => binomialCdf(successes + count, chance, successes - 1),
    mean: (successes * (1 - chance)) / chance,
    variance: (successes * (1 - chance)) / chance ** 2,
  };
}

function discreteUniform(largest: number): CountLaw {
  return {
    mass: (count) => (count >= 1 && count <= largest ? 1 / largest : 0),
    atMost: (count) => clamp(count / largest, 0, 1),
    above: (count) => clamp((largest - count) / largest, 0, 1),
    mean: (largest + 1) / 2,
    variance: (largest ** 2 - 1) / 12,
  };
}

function hypergeometric(lot: number, marked: number, sample: number): CountLaw {
  if (marked > lot) throw InputError.at('count.marked', 'cannot exceed the lot');
  if (sample > lot) throw InputError.at('count.sample', 'cannot exceed the lot');
  const mass = (count: number): number => hypergeometricMass({ population: lot, marked, drawn: sample }, count);
  const share = marked / lot;
  return {
    ...tabulated(mass, sample),
    mean: sample * share,
    variance: (sample * share * (1 - share) * (lot - sample)) / Math.max(1, lot - 1),
  };
}

function logarithmic(chance: number): CountLaw {
  const [rest, log] = [1 - chance, Math.log(chance)];
  const lastVisible = Math.ceil(Math.log(Number.MIN_VALUE) / Math.log(rest));
  return {
    ...tabulated((count) => (count < 1 ? 0 : -(rest ** count) / (count * log)), lastVisible),
    mean: -rest / (chance * log),
    variance: (-rest * (1 + rest / log)) / (chance ** 2 * log),
  };
}

/** Sums each tail from its own end, so that a small one keeps its digits. */
function tabulated(mass: (count: number) => number, last: number): Pick<CountLaw, 'mass' | 'atMost' | 'above'> {
  const masses = Float64Array.from({ length: last + 1 }, (_, count) => mass(count));
  const runningTotals = (values: Float64Array): Float64Array => {
    let total = 0;
    return values.map((value) => Math.min(1, (total += value)));
  };
  const [fromBelow, fromAbove] = [runningTotals(masses), runningTotals(masses.toReversed()).reverse()];
  return {
    mass: (count) => masses[count] ?? 0,
    atMost: (count) => (count >= last ? 1 : (fromBelow[count] ?? 0)),
    above: (count) => fromAbove[count + 1] ?? 0,
  };
}
