import { logComplement } from '../numerics/arithmetic.js';
import type { Distribution } from './distribution.js';
import { withNumericMoments } from './expectation.js';
import { weibull } from './weibull.js';

/** Below e⁻⁴⁰, 1 − (1 − q)^power is power·q to every digit, and 1 − e^−q is q. */
const TINY = -40;

/** The Weibull cdf raised to `power`. The hazard is a smooth bathtub when shape > 1 and shape·power < 1. */
export function exponentiatedWeibull(shape: number, scale: number, power: number): Distribution {
  const base = weibull(shape, scale);
  const logBaseCdf = (x: number): number => {
    const early = shape * Math.log(Math.max(x, 0) / scale);
    return early < TINY ? early : base.logCdf(x);
  };
  const logDensity = (x: number): number => {
    if (x < 0 || base.logSurvival(x) === -Infinity) return -Infinity;
    if (x / scale === 0) return Math.log(0 ** (shape * power - 1) / scale);
    return Math.log(power) + (power - 1) * logBaseCdf(x) + base.logDensity(x);
  };
  const reach = (logCdf: number): number => {
    const ofBase = logCdf / power;
    return scale * (ofBase < TINY ? Math.exp(ofBase / shape) : (-logComplement(ofBase)) ** (1 / shape));
  };
  const quantiles = {
    quantile: (probability: number) => reach(Math.log(probability)),
    upperQuantile: (tail: number) => reach(Math.log1p(-tail)),
  };
  return withNumericMoments({
    logDensity,
    logCdf: (x) => power * logBaseCdf(x),
    logSurvival: (x) =>
      base.logSurvival(x) < TINY ? Math.log(power) + base.logSurvival(x) : logComplement(power * logBaseCdf(x)),
    ...quantiles,
  });
}
