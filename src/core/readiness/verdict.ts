import type { Warning } from '../warning.js';
import type { Readiness, RuleResult, Verdict } from './readiness.js';

export const VERDICT_LABELS: Record<Verdict, string> = {
  ready: 'Ready',
  'not-ready': 'Not ready',
  'insufficient-evidence': 'Insufficient evidence',
};

type Judgement = Pick<Readiness, 'verdict' | 'summary'>;

export function judgeRules(rules: RuleResult[], doubts: Warning[]): Judgement {
  const failed = rules.filter(({ status }) => status === 'fail');
  if (failed.length > 0) {
    const others = failed.length - 1;
    const more = others === 0 ? '' : others === 1 ? ' One more rule fails.' : ` ${others} more rules fail.`;
    return { verdict: 'not-ready', summary: failed[0].sentence + more };
  }
  const unsure = doubts.at(0)?.message ?? rules.find(({ status }) => status === 'unknown')?.sentence;
  if (unsure) return { verdict: 'insufficient-evidence', summary: unsure };
  return { verdict: 'ready', summary: 'Every rule of the gate is met.' };
}

/** A verdict once more is known to be wrong with its evidence. A rule that fails still fails. */
export function doubted({ verdict, summary }: Judgement, doubts: Warning[]): Judgement {
  const stands = verdict === 'not-ready' || doubts.length === 0;
  return stands ? { verdict, summary } : { verdict: 'insufficient-evidence', summary: doubts[0].message };
}

export function withDoubts<Judged extends Readiness>(readiness: Judged, more: Warning[]): Judged {
  return { ...readiness, ...doubted(readiness, more), doubts: [...more, ...readiness.doubts] };
}
