import type { Defect } from '../defects/defect.js';
import type { Evidence } from './evidence.js';
import type { RuleOf } from './gate.js';
import type { RuleResult } from './readiness.js';
import { coveredBy, lacksSeverities } from './severity-share.js';
import { amount, atMost, ofSeverity, plural } from './wording.js';

export function checkOpenRule(rule: RuleOf<'open'>, { defects }: Evidence): RuleResult {
  const stated = {
    rule: rule.rule,
    severity: rule.severity ?? null,
    title: `${atMost(rule.atMost, 'open defect')}${ofSeverity(rule.severity)}`,
    threshold: rule.atMost,
    confidence: null,
  };
  const unknown = { ...stated, status: 'unknown', value: null, probability: null } as const;
  if (!defects) return { ...unknown, sentence: 'The history does not say which defects are open.' };

  const open = defects.filter((defect) => defect.open);
  if (lacksSeverities(rule, defects) && open.length > rule.atMost) {
    const sentence =
      `${areOpen(open.length, '')}, and no defect has a severity to judge by: ` +
      'give them one, or set the rule\'s "unrated" to "count" or "ignore".';
    return { ...unknown, sentence };
  }
  const value = open.filter(coveredBy(rule)).length;
  const holds = value <= rule.atMost;
  const allowed = rule.atMost === 0 ? 'none' : amount(rule.atMost);
  const allowance = value === 0 ? '' : `, ${holds ? 'and' : 'but'} the gate allows ${allowed}`;
  const sentence = `${areOpen(value, ofSeverity(rule.severity))}${allowance}${unratedNote(rule, open)}.`;
  return { ...stated, status: holds ? 'pass' : 'fail', value, probability: Number(holds), sentence };
}

function areOpen(count: number, scope: string): string {
  return `${count === 0 ? 'No defects' : plural(count, 'defect')}${scope} ${count === 1 ? 'is' : 'are'} open`;
}

function unratedNote({ severity, unrated }: RuleOf<'open'>, open: Defect[]): string {
  const count = open.filter((defect) => defect.severity === null).length;
  if (!severity || count === 0) return '';
  return ` (${unrated === 'count' ? 'counting' : 'not counting'} ${amount(count)} with no severity)`;
}
