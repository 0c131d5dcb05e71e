import { amount } from '../../../src/core/readiness/wording.js';
import type { Quantiles } from '../api/types.js';

export { percent } from '../../../src/core/percent.js';
export { amount, chance, plural } from '../../../src/core/readiness/wording.js';

export const NONE = '–';

export const amountOrNone = (value: number | null | undefined): string => (value == null ? NONE : amount(value));

export function span(low: number, high: number): string {
  return amount(low) === amount(high) ? amount(low) : `${amount(low)} to ${amount(high)}`;
}

/** The central 90%. */
export const range = ({ p05, p95 }: Quantiles): string => span(p05, p95);

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function weightText(weight: number): string {
  return weight > 0 && weight < 0.005 ? '<1%' : `${Math.round(100 * weight)}%`;
}
