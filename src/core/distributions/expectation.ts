import { logComplement, sum } from '../numerics/arithmetic.js';
import { normalCdf, normalDensity, normalQuantile } from '../numerics/normal.js';
import { integrate } from '../numerics/quadrature.js';
import type { Distribution } from './distribution.js';

type Quantiles = Pick<Distribution, 'quantile' | 'upperQuantile'>;

/** Normal tails beyond this score are under 1e-299. */
const LAST_SCORE = 37;
const TOLERANCE = 1e-10;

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
export function expectation(law: Quantiles, g: (x: number) => number, cuts: number[] = []): number {
  const inside = cuts.filter((score) => Math.abs(score) < LAST_SCORE).sort((a, b) => a - b);
  const edges = [-LAST_SCORE, ...inside, LAST_SCORE];
  const weighted = (score: number): number => g(valueAtScore(law, score)) * normalDensity(score);
  return sum(edges.slice(1).map((edge, index) => integrate(weighted, edges[index], edge, TOLERANCE)));
}

/** For a law that has no closed form for them. */
export function momentsOf(law: Quantiles): Pick<Distribution, 'mean' | 'variance'> {
  if (law.upperQuantile(normalCdf(-LAST_SCORE)) === Infinity) return { mean: Infinity, variance: Infinity };
  const mean = expectation(law, (x) => x);
  return { mean, variance: expectation(law, (x) => (x - mean) ** 2) };
}

/** ln P(from < X ≤ to), taken from the nearer tail. */
export function logProbabilityBetween(law: Distribution, from: number, to: number): number {
  const below = law.logCdf(to);
  const [whole, outside] = below < -Math.LN2 ? [below, law.logCdf(from)] : [law.logSurvival(from), law.logSurvival(to)];
  return whole === -Infinity ? whole : whole + logComplement(outside - whole);
}
