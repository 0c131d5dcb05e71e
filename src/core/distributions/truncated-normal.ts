import { logComplement } from '../numerics/arithmetic.js';
import { logNormalDensity, logNormalSurvival } from '../numerics/normal.js';
import { findPositiveRoot } from '../numerics/roots.js';
import { defineDistribution, type Distribution } from './distribution.js';

const SHORT_STEP = 1e-4;

/** The normal law of mean `mu` and standard deviation `sigma`, given that it is positive. */
export function truncatedNormal(mu: number, sigma: number): Distribution {
  const origin = -mu / sigma;
  const logKept = logNormalSurvival(origin);
  const standardHazard = (z: number): number => Math.exp(logNormalDensity(z) - logNormalSurvival(z));
  const logSurvival = (x: number): number => {
    if (x <= 0) return 0;
    const step = x / sigma;
    if (step > SHORT_STEP) return logNormalSurvival(origin + step) - logKept;
    // Close to 0 that difference cancels, so the hazard is integrated by Simpson's rule.
    return (
      (-step / 6) * (standardHazard(origin) + 4 * standardHazard(origin + step / 2) + standardHazard(origin + step))
    );
  };
  const reach = (logTail: number): number => {
    if (logTail === 0 || logTail === -Infinity) return Math.abs(logTail);
    return findPositiveRoot((x) => logTail - logSurvival(x), Math.max(mu, sigma));
  };
  const shift = standardHazard(origin);
  return defineDistribution({
    logDensity: (x) => (x < 0 ? -Infinity : logNormalDensity(origin + x / sigma) - Math.log(sigma) - logKept),
    logCdf: (x) => logComplement(logSurvival(x)),
    logSurvival,
    quantile: (probability) => reach(Math.log1p(-probability)),
    upperQuantile: (tail) => reach(Math.log(tail)),
    mean: mu + sigma * shift,
    variance: sigma ** 2 * (1 - shift * (shift - origin)),
  });
}
