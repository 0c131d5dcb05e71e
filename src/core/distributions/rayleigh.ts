import type { Distribution } from './distribution.js';
import { weibull } from './weibull.js';

/** Survival exp(−x² / 2σ²); the density peaks at σ. */
export function rayleigh(sigma: number): Distribution {
  return weibull(2, sigma * Math.SQRT2);
}
