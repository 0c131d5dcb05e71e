import { defectsAsOf, historyOf } from '../../core/defects/defect.js';
import { contextKnownAt } from '../../core/forecast/context.js';
import { forecastTimeline } from '../../core/forecast/forecast.js';
import { parseSetting } from '../../core/forecast/setting.js';
import { isoOf } from '../../core/time.js';
import { toTimeline } from '../../core/timeline.js';
import { defineTask } from '../../platform/compute/task.js';
import { fullContextOf } from '../context/build-context.js';
import type { TrailPoint } from './estimate.schemas.js';
import { defectsOf, type ForecastInput } from './evidence.js';
import { summaryOf } from './summary.js';

const POINTS = 40;

/** What the forecast would have said at even steps through the history. */
export default defineTask(import.meta.url, ({ evidence, background }: ForecastInput): TrailPoint[] => {
  const defects = defectsOf(evidence);
  const timeline = toTimeline(historyOf(defects, evidence.asOf));
  if (timeline.kind !== 'timestamps' || timeline.found === 0) return [];
  const setting = { ...background, context: fullContextOf(background, evidence) };
  const { context, ...log } = parseSetting(timeline, setting);
  const shares = timeline.end > 0 ? Array.from({ length: POINTS }, (_, step) => (step + 1) / POINTS) : [1];
  return shares.map((share) => {
    const [end, asOf] = [
      timeline.end * share,
      Math.round(timeline.startMs + (evidence.asOf - timeline.startMs) * share),
    ];
    const times = timeline.times.filter((time) => time <= end);
    const known = share < 1 ? contextKnownAt(context, asOf) : context;
    const { forecast } = forecastTimeline({ ...timeline, times, end, found: times.length }, undefined, known, log);
    const { weekly, ...summary } = summaryOf(defectsAsOf(defects, asOf), asOf, forecast);
    return { asOf: isoOf(asOf), ...summary };
  });
});
