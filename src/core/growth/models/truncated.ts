import type { GrowthModel } from '../model.js';
import { logLinear } from '../poisson/endless.js';
import type { LawFamily } from '../poisson/family.js';
import { finiteModel } from '../poisson/finite.js';
import { LARGEST_EXTREME, LOGISTIC, NORMAL, SMALLEST_EXTREME, truncatedAtZero } from '../poisson/location-scale.js';
import { EXPONENTIAL } from './goel-okumoto.js';

function truncatedModel(name: string, family: LawFamily): GrowthModel {
  return finiteModel({ name, family, limit: logLinear, simpler: EXPONENTIAL, allowsTimeZero: true });
}

export const inflectionS = truncatedModel('inflection-s', truncatedAtZero(LOGISTIC));

export const gompertz = truncatedModel('gompertz', truncatedAtZero(SMALLEST_EXTREME));

export const truncatedGumbel = truncatedModel('truncated-gumbel', truncatedAtZero(LARGEST_EXTREME));

export const truncatedNormal = truncatedModel(
  'truncated-normal',
  truncatedAtZero(NORMAL, (mu, sigma) => ({ mu, sigma })),
);
