import { constantRate } from '../poisson/endless.js';
import { type FiniteModel, finiteModel } from '../poisson/finite.js';

export const EXPONENTIAL: FiniteModel = {
  name: 'goel-okumoto',
  limit: constantRate,
  allowsTimeZero: true,
  family: {
    member(logHazard) {
      const b = Math.exp(logHazard);
      return {
        logDensity: (time) => logHazard - b * time,
        logSurvival: (time) => -b * time,
        parameters: (span) => ({ b: b / span }),
      };
    },
  },
};

export const goelOkumoto = finiteModel(EXPONENTIAL);
