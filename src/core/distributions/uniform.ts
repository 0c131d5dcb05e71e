import { clamp } from '../numerics/arithmetic.js';
import { defineDistribution, type Distribution } from './distribution.js';

export function uniform(lower: number, upper: number): Distribution {
  const width = upper - lower;
  const logShare = (inside: number, outside: number): number =>
    inside < outside ? Math.log(clamp(inside / width, 0, 1)) : Math.log1p(-clamp(outside / width, 0, 1));
  return defineDistribution({
    logDensity: (x) => (x < lower || x > upper ? -Infinity : -Math.log(width)),
    logCdf: (x) => logShare(x - lower, upper - x),
    logSurvival: (x) => logShare(upper - x, x - lower),
    quantile: (probability) => lower + probability * width,
    upperQuantile: (tail) => upper - tail * width,
    mean: lower + width / 2,
    variance: width ** 2 / 12,
  });
}
