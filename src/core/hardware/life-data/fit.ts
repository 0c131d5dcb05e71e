import type { Distribution, Interval } from '../../distributions/distribution.js';
import { InputError } from '../../input-error.js';
import { clamp, sum } from '../../numerics/arithmetic.js';
import { normalQuantile } from '../../numerics/normal.js';
import { lifeDistribution, lifeSchema } from '../life.js';
import { type Family, type Guess, searchAxes } from './families.js';
import { failuresIn, lastSeen, logLikelihood, type Observation, unitsIn } from './observations.js';
import { outline } from './region.js';
import { findSummit } from './summit.js';

const SLICES = 16;
const FEWER_SLICES = 7;
const ON_EDGE = 0.01;

export interface Fit {
  family: Family;
  parameters: Record<string, number>;
  intervals: Record<string, Interval>;
  law: Distribution;
  logLikelihood: number;
  aic: number;
  /** False if some limits are only where the search ended. */
  isBounded: boolean;
  /** The likelihood-ratio interval of any measure of the law. */
  intervalOf: (measure: (law: Distribution) => number) => Interval;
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
  const height = (at: number[]): number => {
    const law = lawAt(at);
    return law ? logLikelihood(law, observations) : -Infinity;
  };
  const summit = findSummit(
    height,
    axes.map(() => 0),
  );
  const law = summit && lawAt(summit.at);
  if (!law) return null;
  const level = summit.value - normalQuantile((1 - confidence) / 2) ** 2 / 2;
  const edge = outline(height, level, summit.at, summit.errors, axes.length > 2 ? FEWER_SLICES : SLICES);
  const plausible = [law, ...edge.flatMap(({ at }) => lawAt(at) ?? [])];
  return {
    family,
    parameters: parametersAt(summit.at),
    intervals: Object.fromEntries(
      axes.map(([name, valueAt], axis) => [name, extent(edge.map(({ at }) => valueAt(at[axis])))]),
    ),
    isBounded: edge.every(({ value }) => value - level < ON_EDGE),
    law,
    logLikelihood: summit.value,
    aic: 2 * (axes.length - summit.value),
    intervalOf: (measure) => extent(plausible.map(measure)),
  };
}

function extent(values: number[]): Interval {
  return { lower: Math.min(...values), upper: Math.max(...values) };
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
