import { amount } from '../../../src/core/readiness/wording.js';
import type { Quantiles } from '../api/types.js';

export { amount, chance, percent, plural } from '../../../src/core/readiness/wording.js';

export const NONE = '–';

export const amountOrNone = (value: number | null | undefined): string => (value == null ? NONE : amount(value));

export function span(low: number, high: number): string {
  return amount(low) === amount(high) ? amount(low) : `${amount(low)} to ${amount(high)}`;
}

/** The central 90%. */
export const range = ({ p05, p95 }: Quantiles): string => span(p05, p95);

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A key for the API from a name that someone typed. */
export function keyFor(name: string): string {
  const words = name.toLowerCase().replace(/[^\p{L}\p{N}._+@]+/gu, '-');
  return words
    .replace(/^[._+@-]+/, '')
    .slice(0, 56)
    .replace(/-+$/, '');
}

/** The key itself, or else the first of key-2, key-3 and so on that is free. */
export function freeKey(key: string, taken: { key: string }[]): string {
  let candidate = key;
  for (let count = 2; taken.some((each) => each.key === candidate); count++) candidate = `${key}-${count}`;
  return candidate;
}
