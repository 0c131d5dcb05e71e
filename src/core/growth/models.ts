import { InputError } from '../input-error.js';
import type { GrowthModel } from './model.js';
import { delayedS, gamma } from './models/gamma.js';
import { geometric } from './models/geometric.js';
import { goelOkumoto } from './models/goel-okumoto.js';
import { hypergeometric, hypergeometricLogistic } from './models/hypergeometric.js';
import { jelinskiMoranda } from './models/jelinski-moranda.js';
import { frechet, logLogistic, lognormal, weibull } from './models/log-time.js';
import { pareto } from './models/pareto.js';
import { rayleigh } from './models/rayleigh.js';
import { schickWolverton } from './models/schick-wolverton.js';
import { gompertz, inflectionS, truncatedGumbel, truncatedNormal } from './models/truncated.js';
import { constantRate, musaOkumoto, powerLaw } from './models/without-total.js';

const MODELS: GrowthModel[] = [
  jelinskiMoranda,
  schickWolverton,
  geometric,
  hypergeometric,
  hypergeometricLogistic,
  constantRate,
  powerLaw,
  musaOkumoto,
  goelOkumoto,
  rayleigh,
  delayedS,
  inflectionS,
  pareto,
  gompertz,
  truncatedGumbel,
  truncatedNormal,
  weibull,
  gamma,
  lognormal,
  logLogistic,
  frechet,
];

export const MODEL_NAMES: readonly string[] = MODELS.map(({ name }) => name);

export function modelsNamed(names: readonly string[] = MODEL_NAMES): GrowthModel[] {
  return [...new Set(names)].map((name) => {
    const model = MODELS.find((known) => known.name === name);
    if (!model) throw InputError.at('models', `"${name}" is not a model. Choose from ${MODEL_NAMES.join(', ')}`);
    return model;
  });
}
