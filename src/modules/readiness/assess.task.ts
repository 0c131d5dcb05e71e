import { historyOf } from '../../core/defects/defect.js';
import { assessReadiness, type ReleasePlan } from '../../core/readiness/assess.js';
import type { EffortDay } from '../../core/readiness/effort.js';
import type { Gate } from '../../core/readiness/gate.js';
import { withDoubts } from '../../core/readiness/verdict.js';
import { finiteOrNull } from '../../core/numerics/arithmetic.js';
import { defineTask } from '../../platform/compute/task.js';
import { defectsOf, type Evidence } from '../estimates/evidence.js';
import { gapWarnings } from '../estimates/gap.js';

export interface Question {
  evidence: Evidence;
  effort: EffortDay[];
  timeZone: string;
  gate: Gate;
  plan: ReleasePlan;
}

export default defineTask(import.meta.url, ({ evidence, effort, timeZone, gate, plan }: Question) => {
  const defects = defectsOf(evidence);
  const readiness = assessReadiness(
    { history: historyOf(defects, evidence.asOf), defects, effort, timeZone },
    gate,
    plan,
  );
  const doubts = gapWarnings(evidence.gap, defects, evidence.asOf);
  return {
    readiness: withDoubts({ ...readiness, gate, warnings: evidence.warnings }, doubts),
    firstFoundAt: finiteOrNull(defects.reduce((first, { foundAt }) => Math.min(first, foundAt), Infinity)),
  };
});
