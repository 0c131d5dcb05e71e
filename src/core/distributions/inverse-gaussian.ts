import { logComplement } from '../numerics/arithmetic.js';
import { logNormalDensity, millsRatio } from '../numerics/normal.js';
import { defineDistribution, type Distribution } from './distribution.js';
import { quantilesFromHazard } from './hazards.js';

const FAR_TAIL = 1e4;

/** The time at which steady wear with random scatter reaches its limit. `cv` is the coefficient of variation. */
export function inverseGaussian(mean: number, cv: number): Distribution {
  const score = (x: number): number => (x / mean - 1) / (cv * Math.sqrt(x / mean));
  /** The tail on the side of the mean where x lies. Mills' ratio absorbs the factor e^(2/cv²), which would overflow. */
  const logNearTail = (x: number): number => {
    const [near, gap] = [score(x), 2 / (cv * Math.sqrt(x / mean))];
    if (!Number.isFinite(near)) return -Infinity;
    if (near < 0) return logNormalDensity(near) + Math.log(millsRatio(-near) + millsRatio(near + gap));
    const difference = near > FAR_TAIL ? gap / near / (near + gap) : millsRatio(near) - millsRatio(near + gap);
    return logNormalDensity(near) + Math.log(Math.max(0, difference));
  };
  const logSurvival = (x: number): number => (x < mean ? logComplement(logNearTail(x)) : logNearTail(x));
  return defineDistribution({
    logDensity: (x) =>
      x > 0 && Number.isFinite(score(x))
        ? logNormalDensity(score(x)) - Math.log(cv * mean) - 1.5 * Math.log(x / mean)
        : -Infinity,
    logCdf: (x) => (x < mean ? logNearTail(x) : logComplement(logNearTail(x))),
    logSurvival,
    ...quantilesFromHazard((x) => -logSurvival(x), mean),
    mean,
    variance: (cv * mean) ** 2,
  });
}
