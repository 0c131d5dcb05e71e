import { z } from 'zod';
import { severitySchema } from '../defects/severity.js';

export const VERDICTS = ['ready', 'not-ready', 'insufficient-evidence'] as const;
export const verdictSchema = z.enum(VERDICTS);
export type Verdict = z.infer<typeof verdictSchema>;

const ruleResultSchema = z.object({
  rule: z.string(),
  severity: severitySchema.nullable(),
  title: z.string().describe('The rule in words'),
  status: z.enum(['pass', 'fail', 'unknown']),
  threshold: z.number(),
  value: z.number().nullable().describe('What stands against the threshold: a count, or the bound at the confidence'),
  confidence: z.number().nullable().describe('The probability that the rule asks for'),
  probability: z.number().nullable().describe('That the threshold holds'),
  sentence: z.string(),
});
export type RuleResult = z.infer<typeof ruleResultSchema>;

const dateOrNever = z.iso.date().nullable();

export const readyDateSchema = z
  .object({ p05: dateOrNever, p25: dateOrNever, p50: dateOrNever, p75: dateOrNever, p95: dateOrNever })
  .describe('The day by which the gate will first have passed, with that chance; null if that is beyond two years');

const timingSchema = z.object({
  readyDate: readyDateSchema,
  quietDate: readyDateSchema.describe('The same, were open defects no obstacle'),
  target: z.object({ date: z.iso.date(), chance: z.number() }).nullable(),
  curve: z
    .array(z.object({ date: z.iso.date(), chance: z.number() }))
    .describe('The chance that it passes on each day'),
  sentence: z.string(),
});
export type Timing = z.infer<typeof timingSchema>;

const costOptimumSchema = z.object({
  date: dateOrNever.describe('Null if testing still pays in two years'),
  expectedCost: z.number(),
  costOfShippingNow: z.number(),
  defects: z.number().optional().describe('The defects to come that the costs assume; older verdicts lack it'),
  curve: z.array(z.object({ date: z.iso.date(), cost: z.number() })),
  sentence: z.string(),
});
export type CostOptimum = z.infer<typeof costOptimumSchema>;

export const readinessSchema = z.object({
  verdict: verdictSchema,
  summary: z.string().describe('Why, in a sentence'),
  doubts: z
    .array(z.object({ code: z.string(), message: z.string() }))
    .describe('What is wrong with the evidence. Any doubt rules out `ready`'),
  rules: z.array(ruleResultSchema),
  found: z.int(),
  asOf: z.string().nullable().describe('Where observation ends; null for a history without dates'),
  effort: z
    .object({ total: z.number(), fullPace: z.number(), recentPace: z.number(), daysWithoutRecord: z.int() })
    .nullable()
    .describe('Set when test effort is the clock. Paces are per calendar day'),
  timing: timingSchema
    .nullable()
    .describe('Null without a forecast or dates, with too few defects, or while an `escapes` rule is not met'),
  costOptimum: costOptimumSchema.nullable().describe('Null unless costs are given'),
});

/** What a gate says of a release, and why. */
export type Readiness = z.infer<typeof readinessSchema>;
