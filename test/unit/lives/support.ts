import { InputError } from '../../../src/core/input-error.js';
import { run } from '../reports/support.js';

export { expectClose, range, run, warningsOf } from '../reports/support.js';

const ofKind = (kind) => (method, fields) => run({ kind, method, ...fields });
export const element = ofKind('element');
export const lifeData = ofKind('life-data');
export const renewal = ofKind('renewal');
export const stressStrength = ofKind('stress-strength');
export const testPlan = ofKind('test-plan');
export const prediction = (fields) => run({ kind: 'prediction', ...fields });

export const exponential = (rate) => ({ distribution: 'exponential', rate });
export const normal = (mean, sd) => ({ distribution: 'normal', mean, sd });
export const weibull = (shape, scale) => ({ distribution: 'weibull', shape, scale });
export const column = (rows, name) => rows.map((row) => row[name]);

/** The path of the field for which `attempt` is refused. */
export function refusedAt(attempt) {
  try {
    attempt();
  } catch (error) {
    if (error instanceof InputError) return error.problems[0].path;
    throw error;
  }
  return 'not refused';
}
