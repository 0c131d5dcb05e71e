import { defineDistribution, type Distribution } from './distribution.js';
import { normal } from './normal.js';

/** ln x is normal with mean `mu` and standard deviation `sigma`. */
export function lognormal(mu: number, sigma: number): Distribution {
  const ofLog = normal(mu, sigma);
  const mean = Math.exp(mu + sigma ** 2 / 2);
  return defineDistribution({
    logDensity: (x) => (x <= 0 ? -Infinity : ofLog.logDensity(Math.log(x)) - Math.log(x)),
    logCdf: (x) => (x <= 0 ? -Infinity : ofLog.logCdf(Math.log(x))),
    logSurvival: (x) => (x <= 0 ? 0 : ofLog.logSurvival(Math.log(x))),
    quantile: (probability) => Math.exp(ofLog.quantile(probability)),
    upperQuantile: (tail) => Math.exp(ofLog.upperQuantile(tail)),
    mean,
    variance: mean ** 2 * Math.expm1(sigma ** 2),
  });
}
