import { z } from 'zod';
import type { Distribution } from '../distributions/distribution.js';
import { logProbabilityBetween } from '../distributions/expectation.js';
import { exponential } from '../distributions/exponential.js';
import { exponentiatedWeibull } from '../distributions/exponentiated-weibull.js';
import { gamma } from '../distributions/gamma.js';
import { gompertz, piecewiseHazard } from '../distributions/hazards.js';
import { inverseGaussian } from '../distributions/inverse-gaussian.js';
import { lognormal } from '../distributions/lognormal.js';
import { normal } from '../distributions/normal.js';
import { rayleigh } from '../distributions/rayleigh.js';
import { truncatedNormal } from '../distributions/truncated-normal.js';
import { truncated } from '../distributions/truncated.js';
import { uniform } from '../distributions/uniform.js';
import { weibull } from '../distributions/weibull.js';
import { InputError } from '../input-error.js';
import { logGamma } from '../numerics/gamma.js';
import {
  amount,
  amountOrZero,
  between,
  needed,
  oneOf,
  pathTo,
  signedAmount,
  variation,
  weibullShape,
} from '../reports/quantities.js';

/** A truncation may keep as little of its parent as e⁻²⁰, about 2e-9. */
const LEAST_LOG_KEPT = -20;

/** A life law. Fields that must agree with each other are checked by `lifeDistribution`. */
export const lifeSchema = z.discriminatedUnion('distribution', [
  z.strictObject({
    distribution: z.literal('exponential'),
    rate: amountOrZero.optional().describe('Failures per unit of time. At 0 it never fails.'),
    mean: amount.optional().describe('In place of rate.'),
  }),
  z.strictObject({
    distribution: z.literal('weibull'),
    shape: weibullShape.describe('Below 1 the hazard falls with age; above 1 it rises.'),
    scale: amount.optional().describe('The age by which 63.2% have failed.'),
    coefficient: amount.optional().describe('In place of scale: b in R = exp(−b·t^shape).'),
    mean: amount.optional().describe('In place of scale.'),
  }),
  z.strictObject({
    distribution: z.literal('rayleigh'),
    sigma: amount.describe('The age at which the density peaks.'),
  }),
  z.strictObject({ distribution: z.literal('normal'), mean: amountOrZero, sd: amount }),
  z.strictObject({
    distribution: z.literal('truncated-normal'),
    mu: signedAmount.describe('The mean before the cut.'),
    sigma: amount.describe('The standard deviation before the cut.'),
    lower: amountOrZero.optional().describe('0 unless given.'),
    upper: amount.optional(),
  }),
  z.strictObject({
    distribution: z.literal('lognormal'),
    mu: between(-70, 70).optional().describe('The mean of the natural logarithm.'),
    sigma: between(1e-6, 7).optional().describe('The standard deviation of the natural logarithm.'),
    mean: amount.optional().describe('With sd, in place of mu and sigma.'),
    sd: amount.optional(),
  }),
  z.strictObject({
    distribution: z.literal('gamma'),
    shape: between(0.05, 10_000),
    rate: amount.optional(),
    scale: amount.optional().describe('In place of rate: its reciprocal.'),
    mean: amount.optional().describe('In place of rate.'),
  }),
  z.strictObject({
    distribution: z.literal('inverse-gaussian'),
    mean: amount,
    cv: variation.optional().describe('The coefficient of variation, 1 unless given.'),
  }),
  z.strictObject({ distribution: z.literal('uniform'), lower: amountOrZero, upper: amount }),
  z.strictObject({
    distribution: z.literal('power-law'),
    coefficient: amount.describe('The hazard is coefficient·t^exponent.'),
    exponent: between(-0.95, 100),
  }),
  z.strictObject({
    distribution: z.literal('gompertz'),
    rate: amount.describe('The hazard is rate·exp(growth·t).'),
    growth: signedAmount,
  }),
  z.strictObject({
    distribution: z.literal('bathtub'),
    hazard: z
      .array(z.strictObject({ time: amountOrZero, rate: amountOrZero }))
      .min(2)
      .max(100)
      .describe('Points in time order. The hazard runs straight between them and is level beyond them.'),
  }),
  z.strictObject({
    distribution: z.literal('exponentiated-weibull'),
    shape: weibullShape,
    scale: amount,
    power: between(0.05, 1000).describe('The Weibull failure probability is raised to this.'),
  }),
]);

export type Life = z.output<typeof lifeSchema>;
type LifeOf<Name> = Extract<Life, { distribution: Name }>;

/** `path` is where the law stands in its document, for the message if its fields disagree. */
export function lifeDistribution(life: Life, path = ''): Distribution {
  switch (life.distribution) {
    case 'exponential': {
      const { name, value } = oneOf({ rate: life.rate, mean: life.mean }, path);
      return exponential(name === 'rate' ? value : 1 / value);
    }
    case 'weibull':
      return weibull(life.shape, weibullScale(life, path));
    case 'rayleigh':
      return rayleigh(life.sigma);
    case 'normal':
      return normal(life.mean, life.sd);
    case 'truncated-normal':
      return truncatedNormalLife(life, path);
    case 'lognormal':
      return lognormalLife(life, path);
    case 'gamma': {
      const { name, value } = oneOf({ rate: life.rate, scale: life.scale, mean: life.mean }, path);
      return gamma(life.shape, { rate: value, scale: 1 / value, mean: life.shape / value }[name]);
    }
    case 'inverse-gaussian':
      return inverseGaussian(life.mean, life.cv ?? 1);
    case 'uniform':
      checkLimits(life.lower, life.upper, path);
      return uniform(life.lower, life.upper);
    case 'power-law': {
      const shape = life.exponent + 1;
      return weibull(shape, scaleFromCoefficient(shape, life.coefficient / shape, path));
    }
    case 'gompertz':
      return gompertz(life.rate, life.growth);
    case 'bathtub':
      return bathtubLife(life, path);
    case 'exponentiated-weibull':
      return exponentiatedWeibull(life.shape, life.scale, life.power);
  }
}

export function weibullScale({ shape, scale, coefficient, mean }: LifeOf<'weibull'>, path = ''): number {
  const { name, value } = oneOf({ scale, coefficient, mean }, path);
  if (name === 'coefficient') return scaleFromCoefficient(shape, value, path);
  return name === 'scale' ? value : value / Math.exp(logGamma(1 + 1 / shape));
}

export function lognormalWithMean(mean: number, cv: number): Distribution {
  const logVariance = Math.log1p(cv ** 2);
  return lognormal(Math.log(mean) - logVariance / 2, Math.sqrt(logVariance));
}

function scaleFromCoefficient(shape: number, coefficient: number, path: string): number {
  const scale = coefficient ** (-1 / shape);
  if (!amount.safeParse(scale).success)
    throw InputError.at(pathTo(path, 'coefficient'), 'gives a characteristic life outside 1e-30 to 1e30');
  return scale;
}

function lognormalLife({ mu, sigma, mean, sd }: LifeOf<'lognormal'>, path: string): Distribution {
  const centre = oneOf({ mu, mean }, path);
  const [spreadName, spread] = centre.name === 'mu' ? ['sigma', sigma] : ['sd', sd];
  const deviation = needed(spread, pathTo(path, spreadName), `with ${centre.name}`);
  oneOf({ sigma, sd }, path);
  if (centre.name === 'mu') return lognormal(centre.value, deviation);
  const cv = deviation / centre.value;
  if (cv < 1e-6 || cv > 1e6) throw InputError.at(pathTo(path, 'sd'), 'must lie between 1e-6 and 1e6 times the mean');
  return lognormalWithMean(centre.value, cv);
}

function truncatedNormalLife(life: LifeOf<'truncated-normal'>, path: string): Distribution {
  const { mu, sigma, lower = 0, upper = Infinity } = life;
  checkLimits(lower, upper, path);
  const parent = normal(mu, sigma);
  if (logProbabilityBetween(parent, lower, upper) < LEAST_LOG_KEPT)
    throw InputError.at(pathTo(path, 'mu'), 'leaves almost none of the normal law between the limits');
  return lower === 0 && upper === Infinity ? truncatedNormal(mu, sigma) : truncated(parent, lower, upper);
}

function bathtubLife({ hazard }: LifeOf<'bathtub'>, path: string): Distribution {
  const early = hazard.findIndex(({ time }, index) => index > 0 && time < hazard[index - 1].time);
  if (early > 0) throw InputError.at(pathTo(path, `hazard[${early}].time`), 'must not come before the previous point');
  const last = hazard.length - 1;
  if (!amount.safeParse(hazard[last].rate).success)
    throw InputError.at(pathTo(path, `hazard[${last}].rate`), 'must be above 0, since it holds from then on');
  return piecewiseHazard(hazard);
}

function checkLimits(lower: number, upper: number, path: string): void {
  if (upper <= lower) throw InputError.at(pathTo(path, 'upper'), 'must be above lower');
}
