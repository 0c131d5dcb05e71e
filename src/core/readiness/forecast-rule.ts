import { GOES_ON } from '../forecast/forecast.js';
import type { Outlook } from '../forecast/outlook.js';
import type { Evidence } from './evidence.js';
import { LACKS_SEVERITIES, NO_FORECAST, UNKNOWN, type Finding } from './finding.js';
import type { RuleOf } from './gate.js';
import { measureOf, type ForecastRule, type Measure } from './measures.js';
import { prospectOf, type Prospect } from './prospect.js';
import type { RuleResult } from './readiness.js';
import { lacksSeverities, shareOf } from './severity-share.js';
import { amount, ofSeverity, plural } from './wording.js';

export interface ForecastCheck {
  result: RuleResult;
  passesOn(outlook: Outlook): boolean;
}

export function checkForecastRule(rule: ForecastRule, evidence: Evidence): ForecastCheck {
  const measure = measureOf(rule, dayName(evidence));
  const share = shareOf(rule, evidence.defects);
  const prospectFrom = (outlook: Outlook): Prospect => prospectOf(outlook, share);
  const finding = evidence.outlook ? judge(rule, measure, prospectFrom(evidence.outlook), evidence) : NO_FORECAST;
  const { title, threshold, confidence } = measure;
  return {
    result: { rule: rule.rule, severity: rule.severity ?? null, title, threshold, confidence, ...finding },
    passesOn: (outlook) => (measure.probability(prospectFrom(outlook)) ?? 0) >= confidence,
  };
}

function dayName({ now, effort }: Evidence): string {
  if (!now) return 'time unit';
  return effort ? 'full test day' : 'day';
}

function judge(rule: ForecastRule, measure: Measure, prospect: Prospect, evidence: Evidence): Finding {
  const probability = measure.probability(prospect);
  if (lacksSeverities(rule, evidence.defects) && (probability ?? 0) < measure.confidence) return LACKS_SEVERITIES;
  if (probability === null) return judgeByLowerBound(rule as RuleOf<'remaining'>, prospect, evidence);
  const status = probability >= measure.confidence ? 'pass' : 'fail';
  return { status, probability, ...measure.describe(prospect, probability) };
}

/** While the total is unknown, the defects that are about to come are a lower bound: it can fail a rule, but not pass one. */
function judgeByLowerBound(rule: RuleOf<'remaining'>, prospect: Prospect, evidence: Evidence): Finding {
  const likely = prospect.next(evidence.usualHorizon).quantile(0.5);
  if (likely <= rule.atMost) {
    const sentence = evidence.context.wholeProject
      ? GOES_ON.message
      : 'It is too early to tell how many remain: the rate of new defects has not clearly fallen.';
    return { ...UNKNOWN, sentence };
  }
  const allowed = rule.atMost === 0 ? 'none' : `${amount(rule.atMost)} in all`;
  const sentence =
    `Expect about ${plural(likely, 'defect')}${ofSeverity(rule.severity)} in the next ` +
    `${plural(evidence.usualHorizon, dayName(evidence))} alone, but the gate allows ${allowed}.`;
  return { ...UNKNOWN, status: 'fail', sentence };
}
