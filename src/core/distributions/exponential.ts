import { logComplement } from '../numerics/arithmetic.js';
import { defineDistribution, type Distribution } from './distribution.js';

export function exponential(rate: number): Distribution {
  const logSurvival = (x: number): number => (x <= 0 ? 0 : -rate * x);
  return defineDistribution({
    logDensity: (x) => (x < 0 ? -Infinity : Math.log(rate) - rate * x),
    logCdf: (x) => logComplement(logSurvival(x)),
    logSurvival,
    quantile: (probability) => -Math.log1p(-probability) / rate,
    upperQuantile: (tail) => Math.abs(Math.log(tail)) / rate,
    mean: 1 / rate,
    variance: 1 / rate ** 2,
  });
}
