import type { Distribution } from '../../distributions/distribution.js';
import { InputError } from '../../input-error.js';
import { clamp, sum } from '../../numerics/arithmetic.js';
import { normalQuantile } from '../../numerics/normal.js';
import { lifeDistribution, lifeSchema } from '../life.js';
import { type Family, type Guess, searchAxes } from './families.js';
import { failuresIn, lastSeen, logLikelihood, type Observation, unitsIn } from './observations.js';
import { findSummit } from './summit.js';

export type Interval = { lower: number; upper: number };
export type Estimate = { value: number; interval: Interval | null };

export interface Fit {
  family: Family;
  parameters: Record<string, number>;
  intervals: Record<string, Interval>;
  law: Distribution;
  logLikelihood: number;
  aic: number;
  /** A positive measure of the law, with an interval that is symmetric on its logarithm. */
  estimate: (measure: (law: Distribution) => number) => Estimate;
}

/** The maximum-likelihood fit, or null where the data do not determine one. `known` parameters are held. */
export function fitFamily(
  family: Family,
  observations: Observation[],
  confidence: number,
  known: Record<string, number>,
): Fit | null {
  const axes = searchAxes(family, guessFrom(observations)).filter(([name]) => !Object.hasOwn(known, name));
  if (new Set(failuresIn(observations).map(({ from, to }) => `${from} ${to}`)).size < axes.length) return null;
  const parametersAt = (at: number[]): Record<string, number> => ({
    ...known,
    ...Object.fromEntries(axes.map(([name, valueAt], axis) => [name, valueAt(at[axis])])),
  });
  const lawAt = (at: number[]): Distribution | null => validLaw({ distribution: family, ...parametersAt(at) });
  const onLaw = (f: (law: Distribution) => number) => (at: number[]) => {
    const law = lawAt(at);
    return law ? f(law) : -Infinity;
  };
  const summit = findSummit(
    onLaw((law) => logLikelihood(law, observations)),
    axes.map(() => 0),
  );
  const law = summit && lawAt(summit.at);
  if (!law) return null;
  const score = -normalQuantile((1 - confidence) / 2);
  const intervals = axes.map(([name, valueAt], axis): [string, Interval] => {
    const reach = score * summit.standardError((at) => at[axis]);
    return [name, { lower: valueAt(summit.at[axis] - reach), upper: valueAt(summit.at[axis] + reach) }];
  });
  return {
    family,
    parameters: parametersAt(summit.at),
    intervals: Object.fromEntries(intervals),
    law,
    logLikelihood: summit.value,
    aic: 2 * (axes.length - summit.value),
    estimate: (measure) => {
      const value = measure(law);
      const factor = Math.exp(score * summit.standardError(onLaw((near) => Math.log(measure(near)))));
      return { value, interval: Number.isFinite(factor) ? { lower: value / factor, upper: value * factor } : null };
    },
  };
}

/** The search is confined to laws that a document could state. */
function validLaw(life: object): Distribution | null {
  const parsed = lifeSchema.safeParse(life);
  try {
    return parsed.success ? lifeDistribution(parsed.data) : null;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function guessFrom(observations: Observation[]): Guess {
  const middle = (seen: Observation): number => (seen.from + lastSeen(seen)) / 2;
  const total = (f: (age: number) => number): number => sum(observations.map((seen) => seen.count * f(middle(seen))));
  const [units, failed] = [unitsIn(observations), unitsIn(failuresIn(observations))];
  const mean = total((age) => age) / failed;
  // With survivors the spread of the ages says little, and an exponential law is a safe start.
  const cv = failed < units ? 1 : Math.sqrt(total((age) => (age / mean - 1) ** 2) / units);
  return { mean, cv: clamp(cv, 0.02, 3) };
}
