import { historyOf } from '../../core/defects/defect.js';
import { assessReadiness, type ReleasePlan } from '../../core/readiness/assess.js';
import type { Gate } from '../../core/readiness/gate.js';
import { withDoubts } from '../../core/readiness/verdict.js';
import { finiteOrNull } from '../../core/numerics/arithmetic.js';
import { defineTask } from '../../platform/compute/task.js';
import { settingOf } from '../context/build-context.js';
import { defectsOf, type ForecastInput } from '../estimates/evidence.js';
import { gapWarnings } from '../estimates/gap.js';

export interface Question extends ForecastInput {
  gate: Gate;
  plan: ReleasePlan;
}

export default defineTask(import.meta.url, ({ evidence, background, gate, plan }: Question) => {
  const defects = defectsOf(evidence);
  const readiness = assessReadiness(
    { history: historyOf(defects, evidence.asOf), defects, ...settingOf(background, evidence) },
    gate,
    plan,
  );
  const doubts = gapWarnings(evidence.gap, defects, evidence.asOf);
  return {
    readiness: withDoubts({ ...readiness, gate, warnings: evidence.warnings }, doubts),
    firstFoundAt: finiteOrNull(defects.reduce((first, { foundAt }) => Math.min(first, foundAt), Infinity)),
  };
});
