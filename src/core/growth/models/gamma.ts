import { logGamma, logGammaSurvival } from '../../numerics/gamma.js';
import { findPositiveRoot } from '../../numerics/roots.js';
import { powerCurve, powerLaw } from '../poisson/endless.js';
import type { Member } from '../poisson/family.js';
import { finiteModel } from '../poisson/finite.js';

function gammaMember(logHazard: number, shape: number, name: (rate: number) => Record<string, number>): Member {
  const guess = logHazard < 0 ? shape * Math.exp(logHazard / shape) : shape + Math.exp(logHazard);
  const rate = findPositiveRoot((x) => Math.log(-logGammaSurvival(shape, x)) - logHazard, guess);
  const logFactor = shape * Math.log(rate) - logGamma(shape);
  return {
    logDensity: (time) => logFactor + (shape - 1) * Math.log(time) - rate * time,
    logSurvival: (time) => logGammaSurvival(shape, rate * time),
    parameters: (span) => name(rate / span),
  };
}

export const gamma = finiteModel({
  name: 'gamma',
  limit: powerLaw,
  family: {
    formRange: () => [-10, 14],
    member: (logHazard, form) => gammaMember(logHazard, Math.exp(form), (rate) => ({ shape: Math.exp(form), rate })),
  },
});

export const delayedS = finiteModel({
  name: 'delayed-s',
  limit: () => powerCurve(2),
  family: { member: (logHazard) => gammaMember(logHazard, 2, (b) => ({ b })) },
});
