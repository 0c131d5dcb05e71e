import { logarithmic } from '../poisson/endless.js';
import { finiteModel } from '../poisson/finite.js';
import { EXPONENTIAL } from './goel-okumoto.js';

/** The Lomax law, survival (1 + t / scale)^−shape. `form` is the log of 1 / scale. */
export const pareto = finiteModel({
  name: 'pareto',
  limit: logarithmic,
  simpler: EXPONENTIAL,
  family: {
    formRange: () => [-12, 300],
    member(logHazard, form) {
      const b = Math.exp(form);
      const shape = Math.exp(logHazard) / Math.log1p(b);
      const logFactor = Math.log(shape) + form;
      return {
        logDensity: (time) => logFactor - (shape + 1) * Math.log1p(b * time),
        logSurvival: (time) => -shape * Math.log1p(b * time),
        parameters: (span) => ({ shape, scale: span / b }),
      };
    },
  },
});
