import type { RuleResult } from './readiness.js';

/** What the evidence says of a rule. */
export type Finding = Pick<RuleResult, 'status' | 'value' | 'probability' | 'sentence'>;

export const UNKNOWN = { status: 'unknown', value: null, probability: null } as const;

export const NO_FORECAST: Finding = { ...UNKNOWN, sentence: 'There is no forecast to judge this by yet.' };

/** Without severities the forecast is of all defects. That is an upper bound: it can pass a rule, but not fail one. */
export const LACKS_SEVERITIES: Finding = {
  ...UNKNOWN,
  sentence: 'No defect has a severity, and the rule is not met when all of them are counted.',
};
