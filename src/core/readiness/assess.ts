import { z } from 'zod';
import type { Context } from '../forecast/context.js';
import { parseInput } from '../input-error.js';
import { isoOf } from '../time.js';
import type { Warning } from '../warning.js';
import { costOptimumOf, costsSchema } from './cost.js';
import { courseOf } from './course.js';
import { crossChecksOf } from './cross-checks.js';
import { checkEscapesRule } from './escapes-rule.js';
import {
  gatherEvidence,
  parseRelease,
  shortfallOf,
  type Evidence,
  type Release,
  type ReleaseData,
} from './evidence.js';
import { checkForecastRule, type ForecastCheck } from './forecast-rule.js';
import { gateSchema, type Gate, type Rule } from './gate.js';
import { checkOpenRule } from './open-rule.js';
import type { Readiness, RuleResult } from './readiness.js';
import { timingOf } from './timing.js';
import { judgeRules } from './verdict.js';

const TESTING_HINT = 'must be from 0.1 to 10 times the present pace';

export const planSchema = z.strictObject({
  targetDate: z.iso.date('must be a date such as 2026-01-31').nullish(),
  testing: z
    .number()
    .min(0.1, TESTING_HINT)
    .max(10, TESTING_HINT)
    .optional()
    .describe('Testing from now on, as a multiple of the recent pace'),
  costs: costsSchema.optional(),
});

/** What a team intends. It moves dates and chances, never today's verdict. */
export type ReleasePlan = z.infer<typeof planSchema>;

type Check = ForecastCheck | { result: RuleResult };

/**
 * Judges a release by a gate, and says when it is likely to pass. Synchronous and deterministic. The context may come
 * with the release or, as for `analyze`, with the options.
 */
export function assessReadiness(
  data: ReleaseData,
  gate: z.input<typeof gateSchema>,
  { context = data.context, ...plan }: ReleasePlan & { context?: Context } = {},
): Readiness {
  const { targetDate = null, testing = 1, costs } = parseInput(planSchema, plan);
  const parsedGate = parseInput(gateSchema, gate);
  const release = parseRelease({ ...data, context });
  const { evidence, checks, judgement } = judgeRelease(release, parsedGate);
  const { timeline, now, outlook, effort } = evidence;
  const pace = evidence.pace * testing;
  const forecasts = checks.filter((check) => 'passesOn' in check);
  const openRules = parsedGate.rules.filter((rule) => rule.rule === 'open');
  const isDatable = !shortfallOf(release, parsedGate) && !checks.some(blocksDates);
  const course = isDatable ? courseOf(forecasts, openRules, evidence, pace) : null;
  return {
    ...judgement,
    found: timeline.found,
    asOf: now && isoOf(now.instant),
    effort,
    timing: course && timingOf(course, targetDate),
    costOptimum: costs && outlook && now && pace > 0 ? costOptimumOf(outlook, costs, { today: now.date, pace }) : null,
  };
}

/** Today's verdict, without the dates, which cost far more. */
export function judgeRelease(
  release: Release,
  gate: Gate,
): { evidence: Evidence; checks: Check[]; judgement: Pick<Readiness, 'verdict' | 'summary' | 'doubts' | 'rules'> } {
  const evidence = gatherEvidence(release);
  const checks = checkRules(gate, evidence);
  const rules = checks.map(({ result }) => result);
  const shortfall = shortfallOf(release, gate);
  const doubts = [...(shortfall ? [shortfall] : []), ...(allPass(checks) ? crossCheck(release, gate) : [])];
  return { evidence, checks, judgement: { ...judgeRules(rules, doubts), doubts, rules } };
}

function allPass(checks: Check[]): boolean {
  return checks.every(({ result }) => result.status === 'pass');
}

function crossCheck(release: Release, gate: Gate): Warning[] {
  return crossChecksOf(release)
    .filter((check) => !allPass(checkRules(gate, gatherEvidence(check.release))))
    .map(({ doubt }) => doubt);
}

function checkRules(gate: Gate, evidence: Evidence): Check[] {
  return gate.rules.map((rule) => checkRule(rule, evidence));
}

function checkRule(rule: Rule, evidence: Evidence): Check {
  if (rule.rule === 'open') return { result: checkOpenRule(rule, evidence) };
  return rule.rule === 'escapes' ? { result: checkEscapesRule(rule, evidence) } : checkForecastRule(rule, evidence);
}

/** Waiting is not shown to change escapes, so no date can be given until such a rule is met. */
function blocksDates({ result }: Check): boolean {
  return result.rule === 'escapes' && result.status !== 'pass';
}
