import { clamp, logComplement } from '../numerics/arithmetic.js';
import type { Distribution } from './distribution.js';
import { logProbabilityBetween, withNumericMoments } from './expectation.js';

/** A law given that its value lies between two limits. */
export function truncated(parent: Distribution, lower: number, upper: number): Distribution {
  const logKept = logProbabilityBetween(parent, lower, upper);
  const kept = Math.exp(logKept);
  const inside = (x: number): number => clamp(x, lower, upper);
  const logBelow = (x: number): number => Math.min(0, logProbabilityBetween(parent, lower, inside(x)) - logKept);
  const logAbove = (x: number): number => Math.min(0, logProbabilityBetween(parent, inside(x), upper) - logKept);
  const [cutBelow, cutAbove] = [parent.cdf(lower), parent.survival(upper)];
  const splitting = (below: number, above: number): number => {
    const fromLeft = cutBelow + below * kept;
    return inside(fromLeft < 0.5 ? parent.quantile(fromLeft) : parent.upperQuantile(cutAbove + above * kept));
  };
  const quantiles = {
    quantile: (probability: number) => splitting(probability, 1 - probability),
    upperQuantile: (tail: number) => splitting(1 - tail, tail),
  };
  const median = quantiles.quantile(0.5);
  return withNumericMoments({
    logDensity: (x) => (x < lower || x > upper ? -Infinity : parent.logDensity(x) - logKept),
    logCdf: (x) => (x < median ? logBelow(x) : logComplement(logAbove(x))),
    logSurvival: (x) => (x < median ? logComplement(logBelow(x)) : logAbove(x)),
    ...quantiles,
  });
}
