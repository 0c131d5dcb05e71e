import { defineDistribution, type Distribution } from './distribution.js';

/** The law of `factor` times a value. */
export function stretched(law: Distribution, factor: number): Distribution {
  return defineDistribution({
    logDensity: (x) => law.logDensity(x / factor) - Math.log(factor),
    logCdf: (x) => law.logCdf(x / factor),
    logSurvival: (x) => law.logSurvival(x / factor),
    quantile: (probability) => factor * law.quantile(probability),
    upperQuantile: (tail) => factor * law.upperQuantile(tail),
    mean: factor * law.mean,
    variance: factor ** 2 * law.variance,
  });
}
