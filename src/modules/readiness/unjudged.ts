import { assessReadiness } from '../../core/readiness/assess.js';
import type { Gate } from '../../core/readiness/gate.js';
import type { Warning } from '../../core/warning.js';
import { NOT_YET_JUDGED } from './doubts.js';
import type { ReleaseReadiness } from './readiness.schemas.js';

export type Judged = Omit<ReleaseReadiness, 'stale'>;

/** The gate's rules with nothing said of them. */
export function unjudged(gate: Gate, doubts: Warning[] = []): Judged {
  const blank = assessReadiness({ history: { kind: 'timestamps', found: [], asOf: '1970-01-01' } }, gate);
  const rules = blank.rules.map((rule) => ({ ...rule, sentence: NOT_YET_JUDGED }));
  return { ...blank, summary: doubts.at(0)?.message ?? NOT_YET_JUDGED, doubts, rules, asOf: null, gate, warnings: [] };
}
