import { powerLaw } from '../poisson/endless.js';
import { finiteModel } from '../poisson/finite.js';
import { LARGEST_EXTREME, LOGISTIC, NORMAL, ofLogTime, SMALLEST_EXTREME } from '../poisson/location-scale.js';

export const weibull = finiteModel({ name: 'weibull', family: ofLogTime(SMALLEST_EXTREME), limit: powerLaw });

export const frechet = finiteModel({ name: 'frechet', family: ofLogTime(LARGEST_EXTREME), limit: powerLaw });

export const logLogistic = finiteModel({ name: 'log-logistic', family: ofLogTime(LOGISTIC), limit: powerLaw });

export const lognormal = finiteModel({
  name: 'lognormal',
  family: ofLogTime(NORMAL, (mu, sigma) => ({ mu, sigma })),
  limit: powerLaw,
});
