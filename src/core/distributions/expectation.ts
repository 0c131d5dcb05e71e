import { logComplement, sum } from '../numerics/arithmetic.js';
import { normalCdf, normalDensity, normalQuantile } from '../numerics/normal.js';
import { integrate } from '../numerics/quadrature.js';
import { defineDistribution, type Distribution } from './distribution.js';

type Quantiles = Pick<Distribution, 'quantile' | 'upperQuantile'>;
type Moments = Pick<Distribution, 'mean' | 'variance'>;

/** Normal tails beyond this score are under 1e-299. */
const LAST_SCORE = 37;
const TOLERANCE = 1e-10;
const NEGLIGIBLE = 1e-14;

/** The value whose tail probability is that of the standard normal at `score`. */
export function valueAtScore(law: Quantiles, score: number): number {
  return score < 0 ? law.quantile(normalCdf(score)) : law.upperQuantile(normalCdf(-score));
}

export function scoreOf(law: Distribution, x: number): number {
  const below = law.cdf(x);
  return below < 0.5 ? normalQuantile(below) : -normalQuantile(law.survival(x));
}

/**
 * The mean of g(X). Integrating over normal scores makes every law look alike, whatever its scale and tails.
 * `cuts` are scores at which g changes fast.
 */
export function expectation(law: Quantiles, g: (x: number, score: number) => number, cuts: number[] = []): number {
  const inside = cuts.filter((score) => Math.abs(score) < LAST_SCORE).sort((a, b) => a - b);
  const edges = [-LAST_SCORE, ...inside, LAST_SCORE];
  const weighted = (score: number): number => g(valueAtScore(law, score), score) * normalDensity(score);
  if (inside.length === 0) return integrate(weighted, -LAST_SCORE, LAST_SCORE, TOLERANCE);
  const piece = (index: number, tolerance: number): number =>
    integrate(weighted, edges[index], edges[index + 1], tolerance);
  // A rough pass tells which pieces matter; chasing the rounding noise in a negligible one would take long.
  const rough = edges.slice(1).map((_, index) => piece(index, Infinity));
  const size = sum(rough.map(Math.abs));
  const refine = (value: number, index: number): number =>
    Math.abs(value) < NEGLIGIBLE * size ? value : piece(index, TOLERANCE * (size / Math.abs(value) || 1));
  return sum(rough.map(refine));
}

function momentsOf(law: Quantiles): Moments {
  if (law.upperQuantile(normalCdf(-LAST_SCORE)) === Infinity) return { mean: Infinity, variance: Infinity };
  const mean = expectation(law, (x) => x);
  return { mean, variance: expectation(law, (x) => (x - mean) ** 2) };
}

/** Completes a law whose moments have no closed form. They are integrated on first use, since a fit never asks. */
export function withNumericMoments(
  essentials: Quantiles & Pick<Distribution, 'logDensity' | 'logCdf' | 'logSurvival'>,
): Distribution {
  let moments: Moments | undefined;
  return {
    ...defineDistribution({ ...essentials, mean: NaN, variance: NaN }),
    get mean() {
      return (moments ??= momentsOf(essentials)).mean;
    },
    get variance() {
      return (moments ??= momentsOf(essentials)).variance;
    },
  };
}

/** ln P(from < X ≤ to), taken from the nearer tail. */
export function logProbabilityBetween(law: Distribution, from: number, to: number): number {
  const below = law.logCdf(to);
  const [whole, outside] = below < -Math.LN2 ? [below, law.logCdf(from)] : [law.logSurvival(from), law.logSurvival(to)];
  return whole === -Infinity ? whole : whole + logComplement(outside - whole);
}
