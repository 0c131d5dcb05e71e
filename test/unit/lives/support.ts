import { InputError } from '../../../src/core/input-error.js';

/** Expects every value that `expected` names, numbers to a relative tolerance. */
export function expectClose(actual, expected, tolerance = 1e-6, path = 'result') {
  if (typeof expected === 'number') {
    const isClose = typeof actual === 'number' && Math.abs(actual - expected) <= tolerance * Math.abs(expected);
    expect({ [path]: isClose ? expected : actual }).toEqual({ [path]: expected });
  } else if (typeof expected === 'object' && expected !== null)
    for (const [key, value] of Object.entries(expected)) expectClose(actual?.[key], value, tolerance, `${path}.${key}`);
  else expect({ [path]: actual }).toEqual({ [path]: expected });
}

/** The path of the field for which `run` is refused. */
export function refusedAt(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof InputError) return error.problems[0].path;
    throw error;
  }
  return 'not refused';
}
