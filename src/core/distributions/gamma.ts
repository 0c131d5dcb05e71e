import { timesLog } from '../numerics/arithmetic.js';
import { gammaQuantile, gammaUpperQuantile, logGamma, logGammaCdf, logGammaSurvival } from '../numerics/gamma.js';
import { defineDistribution, type Distribution } from './distribution.js';

export function gamma(shape: number, rate: number): Distribution {
  const logConstant = Math.log(rate) - logGamma(shape);
  return defineDistribution({
    logDensity: (x) => (x < 0 ? -Infinity : logConstant + timesLog(shape - 1, rate * x) - rate * x),
    logCdf: (x) => logGammaCdf(shape, rate * x),
    logSurvival: (x) => logGammaSurvival(shape, rate * x),
    quantile: (probability) => gammaQuantile(shape, probability) / rate,
    upperQuantile: (tail) => gammaUpperQuantile(shape, tail) / rate,
    mean: shape / rate,
    variance: shape / rate ** 2,
  });
}

export function chiSquare(degreesOfFreedom: number): Distribution {
  return gamma(degreesOfFreedom / 2, 0.5);
}
