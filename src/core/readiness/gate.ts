import { z } from 'zod';
import { severitySchema } from '../defects/severity.js';

const MOST_RULES = 20;
const DEFAULT_CONFIDENCE = 0.9;

const SHARE_HINT = 'must be at least 0.5 and below 1, such as 0.95 for 95%';
const GATE_HINT = 'must be a gate such as { "rules": [{ "rule": "open", "atMost": 0 }] }';
const share = z.number().min(0.5, SHARE_HINT).lt(1, SHARE_HINT);
const confidence = share.default(DEFAULT_CONFIDENCE).describe('How sure the forecast must be');
const count = z.int().nonnegative();
const span = z.number().min(1e-12, 'must be above 0').max(1e12);

const limit = {
  severity: severitySchema.optional().describe('Only defects of this severity or worse'),
  unrated: z
    .enum(['count', 'ignore'])
    .optional()
    .describe('What a rule with a severity does with defects that have none'),
};

// Strict, because a misspelt field would quietly change what a gate lets through.
const ruleSchema = z.discriminatedUnion(
  'rule',
  [
    z.strictObject({ rule: z.literal('open'), atMost: count, ...limit }),
    z.strictObject({ rule: z.literal('new'), days: span, atMost: count, confidence, ...limit }),
    z.strictObject({
      rule: z.literal('escapes'),
      days: span.describe('Days after shipping'),
      atMost: count,
      confidence,
      ...limit,
    }),
    z.strictObject({ rule: z.literal('remaining'), atMost: count, confidence, ...limit }),
    z.strictObject({ rule: z.literal('mtbf'), atLeast: span.describe('Days between defects'), confidence, ...limit }),
    z.strictObject({ rule: z.literal('intensity'), atMost: span.describe('Defects a day'), confidence, ...limit }),
    z.strictObject({
      rule: z.literal('reliability'),
      days: span.describe('The length of the mission'),
      atLeast: share.describe('The chance of no defect in it'),
      ...limit,
    }),
  ],
  { error: 'must be one of open, new, escapes, remaining, mtbf, intensity or reliability' },
);

export const gateSchema = z.strictObject(
  { rules: z.array(ruleSchema).min(1, 'needs at least one rule').max(MOST_RULES) },
  { error: ({ code }) => (code === 'invalid_type' ? GATE_HINT : undefined) },
);

export type Rule = z.infer<typeof ruleSchema>;
export type RuleOf<Name extends Rule['rule']> = Extract<Rule, { rule: Name }>;

/** The rules that a release must meet to ship. */
export type Gate = z.infer<typeof gateSchema>;

/** It has no `remaining` rule, which a product that keeps growing could never meet. */
export const DEFAULT_GATE: Gate = {
  rules: [
    { rule: 'open', severity: 'critical', unrated: 'ignore', atMost: 0 },
    { rule: 'new', days: 30, atMost: 5, confidence: 0.9 },
  ],
};
