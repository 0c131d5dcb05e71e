import { backtest } from '../../core/backtest/backtest.js';
import { historyOf } from '../../core/defects/defect.js';
import { defineTask } from '../../platform/compute/task.js';
import { fullContextOf } from '../context/build-context.js';
import { defectsOf, type ForecastInput } from '../estimates/evidence.js';

export default defineTask(
  import.meta.url,
  ({ evidence, background, horizon }: ForecastInput & { horizon?: number }, onProgress) =>
    backtest(historyOf(defectsOf(evidence), evidence.asOf), {
      horizon,
      context: fullContextOf(background, evidence),
      onProgress: (done, total) => onProgress(done / total),
    }),
);
