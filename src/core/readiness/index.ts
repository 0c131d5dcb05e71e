export { assessReadiness, type ReleasePlan } from './assess.js';
export type { ReleaseData } from './evidence.js';
export { DEFAULT_GATE, type Gate } from './gate.js';
export type { Readiness, Verdict } from './readiness.js';
