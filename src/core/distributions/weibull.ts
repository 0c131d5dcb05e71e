import { logComplement, timesLog } from '../numerics/arithmetic.js';
import { logGamma } from '../numerics/gamma.js';
import { defineDistribution, type Distribution } from './distribution.js';

/** Survival exp(−(x / scale)^shape). */
export function weibull(shape: number, scale: number): Distribution {
  const logSurvival = (x: number): number => (x <= 0 ? 0 : -((x / scale) ** shape));
  const mean = scale * Math.exp(logGamma(1 + 1 / shape));
  return defineDistribution({
    logDensity: (x) => (x < 0 ? -Infinity : Math.log(shape / scale) + timesLog(shape - 1, x / scale) + logSurvival(x)),
    logCdf: (x) => logComplement(logSurvival(x)),
    logSurvival,
    quantile: (probability) => scale * (-Math.log1p(-probability)) ** (1 / shape),
    upperQuantile: (tail) => scale * Math.abs(Math.log(tail)) ** (1 / shape),
    mean,
    variance: mean ** 2 * Math.expm1(logGamma(1 + 2 / shape) - 2 * logGamma(1 + 1 / shape)),
  });
}
