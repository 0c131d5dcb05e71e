import { powerCurve } from '../poisson/endless.js';
import { finiteModel } from '../poisson/finite.js';

export const rayleigh = finiteModel({
  name: 'rayleigh',
  limit: () => powerCurve(2),
  family: {
    member(logHazard) {
      const hazard = Math.exp(logHazard);
      return {
        logDensity: (time) => logHazard + Math.log(2 * time) - hazard * time * time,
        logSurvival: (time) => -hazard * time * time,
        parameters: (span) => ({ b: Math.sqrt(2 * hazard) / span }),
      };
    },
  },
});
