import { analyze } from '../../core/analyze.js';
import { historyOf } from '../../core/defects/defect.js';
import { defineTask } from '../../platform/compute/task.js';
import { settingOf } from '../context/build-context.js';
import { defectsOf, type ForecastInput } from './evidence.js';
import { gapWarnings } from './gap.js';
import { summaryOf } from './summary.js';

export default defineTask(
  import.meta.url,
  ({ evidence, background, horizon }: ForecastInput & { horizon?: number }) => {
    const defects = defectsOf(evidence);
    const analysis = analyze(historyOf(defects, evidence.asOf), { horizon, ...settingOf(background, evidence) });
    const warnings = [...gapWarnings(evidence.gap, defects, evidence.asOf), ...evidence.warnings, ...analysis.warnings];
    return {
      analysis: { ...analysis, warnings },
      summary: { ...summaryOf(defects, evidence.asOf, analysis.forecast), escapes: analysis.escapes },
    };
  },
);
