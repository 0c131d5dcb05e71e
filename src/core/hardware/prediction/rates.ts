import { InputError } from '../../input-error.js';
import { clamp, sum } from '../../numerics/arithmetic.js';
import { amount, needed } from '../../reports/quantities.js';
import { stressFactor } from '../stress-factor.js';
import type { Prediction } from './schema.js';

export type RatedPart = {
  name: string;
  count: number;
  baseRate: number;
  factors: Record<string, number>;
  /** The product of the factors. */
  factor: number;
  /** Of one part, with its factors. */
  rate: number;
};

export type RatedPhase = { name: string; duration: number; rate: number };

export function rateParts({ parts }: Prediction): RatedPart[] {
  return parts.map(({ name, count, rate: baseRate, factors: given }, index) => {
    const path = `parts[${index}].factors`;
    const factors = Object.entries(given).map(
      ([key, factor]) => [key, stressFactor(factor, `${path}.${key}`)] as const,
    );
    const factor = factors.reduce((product, [, one]) => product * one, 1);
    const rate = baseRate * factor;
    if (rate !== 0 && !amount.safeParse(rate).success) throw InputError.at(path, 'take the rate outside 1e-30 to 1e30');
    return { name: name ?? `Part ${index + 1}`, count, baseRate, factors: Object.fromEntries(factors), factor, rate };
  });
}

export function ratePhases({ parts, phases }: Prediction, rateOfParts: number): RatedPhase[] {
  if (parts.length + phases.length === 0) throw InputError.at('parts', 'is required, or else phases with their rates');
  return phases.map(({ name, duration, factor, rate }, index) => {
    const path = `phases[${index}]`;
    if (parts.length > 0 && rate !== undefined)
      throw InputError.at(`${path}.rate`, 'cannot be given with parts; use factor');
    const base = parts.length > 0 ? rateOfParts : needed(rate, `${path}.rate`, 'where there are no parts');
    return { name: name ?? `Phase ${index + 1}`, duration, rate: base * (factor ?? 1) };
  });
}

/** The failures expected by `time`, when the phases repeat in order. */
export function cumulativeHazard(phases: RatedPhase[], time: number): number {
  const cycle = sum(phases.map(({ duration }) => duration));
  let left = time % cycle;
  const cycles = Math.round((time - left) / cycle);
  let total = 0;
  for (const { duration, rate } of phases) {
    total += rate * (cycles * duration + clamp(left, 0, duration));
    left -= duration;
  }
  return total;
}
