import { backtest } from '../../core/backtest/backtest.js';
import { historyOf } from '../../core/defects/defect.js';
import { defineTask } from '../../platform/compute/task.js';
import { defectsOf, type Evidence } from '../estimates/evidence.js';

export default defineTask(
  import.meta.url,
  ({ evidence, horizon }: { evidence: Evidence; horizon?: number }, onProgress) =>
    backtest(historyOf(defectsOf(evidence), evidence.asOf), {
      horizon,
      onProgress: (done, total) => onProgress(done / total),
    }),
);
