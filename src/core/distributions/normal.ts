import { logNormalCdf, logNormalDensity, logNormalSurvival, normalQuantile } from '../numerics/normal.js';
import { defineDistribution, type Distribution } from './distribution.js';

export function normal(mean: number, deviation: number): Distribution {
  return defineDistribution({
    logDensity: (x) => logNormalDensity((x - mean) / deviation) - Math.log(deviation),
    logCdf: (x) => logNormalCdf((x - mean) / deviation),
    logSurvival: (x) => logNormalSurvival((x - mean) / deviation),
    quantile: (probability) => mean + deviation * normalQuantile(probability),
    upperQuantile: (tail) => mean - deviation * normalQuantile(tail),
    mean,
    variance: deviation ** 2,
  });
}
