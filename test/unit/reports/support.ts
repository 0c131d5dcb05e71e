import { InputError } from '../../../src/core/input-error.js';
import { runReport } from '../../../src/core/reports/index.js';

// Results are untyped JSON, whose shape depends on the kind.
export const run = (document, options?) => JSON.parse(JSON.stringify(runReport(document, options).results));
export const warningsOf = (document, options?) => runReport(document, options).warnings.map(({ code }) => code);

export const rate = (value) => ({ distribution: 'exponential', rate: value });
export const system = (components, structure, missionTime?) =>
  run({ kind: 'system', missionTime, components, structure });
export const range = (length) => Array.from({ length }, (_, index) => index);

/** Every number in `expected` must be matched to a relative tolerance, and everything else exactly. */
export function expectClose(actual, expected, tolerance = 1e-6) {
  const snapped = (got, wanted) => {
    if (typeof wanted === 'number' && typeof got === 'number')
      return Math.abs(got - wanted) <= tolerance * Math.abs(wanted) ? wanted : got;
    if (Array.isArray(got)) return got.map((item, index) => snapped(item, wanted[index]));
    if (got && wanted && typeof wanted === 'object')
      return Object.fromEntries(Object.keys(wanted).map((key) => [key, snapped(got[key], wanted[key])]));
    return got;
  };
  expect(snapped(actual, expected)).toEqual(expected);
}

export function refusal(document, options?) {
  try {
    runReport(document, options);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('The document was accepted.');
}
