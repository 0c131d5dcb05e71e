import { analyze } from '../../core/analyze.js';
import { historyOf } from '../../core/defects/defect.js';
import { defineTask } from '../../platform/compute/task.js';
import { defectsOf, type Evidence } from './evidence.js';
import { summaryOf } from './summary.js';

export default defineTask(import.meta.url, ({ evidence, horizon }: { evidence: Evidence; horizon?: number }) => {
  const defects = defectsOf(evidence);
  const analysis = analyze(historyOf(defects, evidence.asOf), { horizon });
  return {
    analysis: { ...analysis, warnings: [...evidence.warnings, ...analysis.warnings] },
    summary: summaryOf(defects, evidence.asOf, analysis.forecast),
  };
});
