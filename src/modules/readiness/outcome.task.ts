import type { Forecast } from '../../core/forecast/forecast.js';
import { outcomeOf } from '../../core/readiness/outcome.js';
import { defineTask } from '../../platform/compute/task.js';
import { defectsOf, type Evidence } from '../estimates/evidence.js';

export default defineTask(
  import.meta.url,
  ({ fan, forecastAt, evidence }: { fan: Forecast['fan']; forecastAt: number; evidence: Evidence }) =>
    outcomeOf(fan, forecastAt, defectsOf(evidence), evidence.asOf),
);
