import { z } from 'zod';
import { InputError } from '../input-error.js';
import { sum } from '../numerics/arithmetic.js';
import { openProbability } from './fields.js';

// The bounds lie far beyond any real quantity, and keep products and squares of them finite.
const SMALLEST = 1e-30;
const LARGEST = 1e30;
export const MOST_UNITS = 1e9;
const SUM_TOLERANCE = 1e-6;
const LEVEL = 'must be at least 0.5 and below 1, such as 0.9';

export function between(lowest: number, highest: number): z.ZodNumber {
  const message = `must lie between ${lowest} and ${highest}`;
  return z.number().min(lowest, message).max(highest, message);
}

/** A time, rate or other size above zero. */
export const amount = between(SMALLEST, LARGEST);
export const amountOrZero = between(0, LARGEST);
export const signedAmount = between(-LARGEST, LARGEST);
export const weibullShape = between(0.05, 1000);
export const variation = between(0.001, 100);
export const unitCount = z.int().min(1).max(MOST_UNITS);
export const eventCount = z.int().min(0).max(MOST_UNITS);
export const target = openProbability.min(SMALLEST);
export const confidence = z.number().min(0.5, LEVEL).lt(1, LEVEL).default(0.9);

export function pathTo(parent: string, field: string): string {
  return parent ? `${parent}.${field}` : field;
}

/** Of fields that say the same thing in different ways, the one that is given. */
export function oneOf<Name extends string, Value>(
  fields: Record<Name, Value | undefined>,
  path = '',
): { name: Name; value: Value } {
  const names = Object.keys(fields) as Name[];
  const given = names.flatMap((name) => (fields[name] === undefined ? [] : [{ name, value: fields[name] }]));
  if (given.length === 0)
    throw InputError.at(pathTo(path, names[0]), `is required, or else ${names.slice(1).join(' or ')}`);
  if (given.length > 1)
    throw InputError.at(pathTo(path, given[1].name), `cannot be given with ${given[0].name}; keep one of them`);
  return given[0];
}

/** A field that is optional in the schema, where the rest of the document needs it. */
export function needed<Value>(value: Value | undefined, path: string, reason: string): Value {
  if (value === undefined) throw InputError.at(path, `is required ${reason}`);
  return value;
}

/** The sum of the chances of outcomes of which exactly one occurs. It differs from 1 only by rounding. */
export function wholeOf(probabilities: number[], path: string, hint = ''): number {
  const whole = sum(probabilities);
  if (Math.abs(whole - 1) > SUM_TOLERANCE)
    throw InputError.at(path, `the probabilities must sum to 1, not ${Number(whole.toPrecision(9))}${hint}`);
  return whole;
}
