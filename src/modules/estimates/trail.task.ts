import { defectsAsOf, historyOf } from '../../core/defects/defect.js';
import { forecastTimeline } from '../../core/forecast/forecast.js';
import { isoOf } from '../../core/time.js';
import { toTimeline } from '../../core/timeline.js';
import { defineTask } from '../../platform/compute/task.js';
import type { TrailPoint } from './estimate.schemas.js';
import { defectsOf, type Evidence } from './evidence.js';
import { summaryOf } from './summary.js';

const POINTS = 40;

/** What the forecast would have said at even steps through the history. */
export default defineTask(import.meta.url, (evidence: Evidence): TrailPoint[] => {
  const defects = defectsOf(evidence);
  const timeline = toTimeline(historyOf(defects, evidence.asOf));
  if (timeline.kind !== 'timestamps' || timeline.found === 0) return [];
  const shares = timeline.end > 0 ? Array.from({ length: POINTS }, (_, step) => (step + 1) / POINTS) : [1];
  return shares.map((share) => {
    const [end, asOf] = [
      timeline.end * share,
      Math.round(timeline.startMs + (evidence.asOf - timeline.startMs) * share),
    ];
    const times = timeline.times.filter((time) => time <= end);
    const { forecast } = forecastTimeline({ ...timeline, times, end, found: times.length });
    const { weekly, ...summary } = summaryOf(defectsAsOf(defects, asOf), asOf, forecast);
    return { asOf: isoOf(asOf), ...summary };
  });
});
