export type { Defect } from './core/defects/defect.js';
export type { Severity } from './core/defects/severity.js';
export * from './core/forecast/index.js';
export * from './core/growth/index.js';
export type { History } from './core/history.js';
export { InputError, type InputProblem } from './core/input-error.js';
export * from './core/readiness/index.js';
export * from './core/reports/index.js';
export type { Warning } from './core/warning.js';
