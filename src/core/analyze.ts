import { z } from 'zod';
import { type Escapes, escapesOf } from './forecast/escapes.js';
import { type Forecast, forecastTimeline, horizonFor } from './forecast/forecast.js';
import { overrunWarnings } from './forecast/overrun.js';
import { parseSetting, type Setting } from './forecast/setting.js';
import { type Fit, fitModel } from './growth/fit.js';
import { modelsNamed } from './growth/models.js';
import type { Questions } from './growth/predictions.js';
import { sampleOf } from './growth/sample.js';
import { curveTimesFor, observedCurve, type ObservedPoint } from './growth/series.js';
import { type FitsStart, straysWarning, testedPart, withStrays } from './growth/tested-part.js';
import { testTrend, type Trend } from './growth/trend.js';
import { historyWarnings } from './growth/warnings.js';
import type { History } from './history.js';
import { parseInput } from './input-error.js';
import { isoAt, toTimeline } from './timeline.js';
import type { Warning } from './warning.js';

const duration = z.number('must be a number above 0').positive('must be a number above 0').max(1e100, 'is too large');
const BETWEEN = 'must be between 0 and 1, such as 0.9';
const probability = z.number(BETWEEN).gt(0, BETWEEN).lt(1, BETWEEN);

const optionsSchema = z.strictObject({
  horizon: duration.optional(),
  models: z.array(z.string()).optional(),
  missionTime: duration.optional(),
  targetMtbf: duration.optional(),
  probability: probability.default(0.95),
  confidence: probability.default(0.9),
  // parseSetting checks these.
  context: z.unknown().optional(),
  effort: z.unknown().optional(),
  timeZone: z.unknown().optional(),
});

/** Times are in the history's unit: days, for timestamps. */
export interface AnalyzeOptions extends Setting {
  /** How far to look ahead. By default 90 days, or on a test clock a fifth of the time observed. */
  horizon?: number;
  /** The models to fit; all by default. The forecast does not depend on them. */
  models?: readonly string[];
  /** For each model's `missionReliability`. By default the horizon. */
  missionTime?: number;
  /** For each model's `toTargetMtbf`. */
  targetMtbf?: number;
  /** For each model's `timeToFindAll`. By default 0.95. */
  probability?: number;
  /** Of each model's `remainingInterval`. By default 0.9. */
  confidence?: number;
}

/** Times count from the start of the history, in its unit: days, for timestamps. */
export interface Analysis {
  kind: History['kind'];
  found: number;
  /** The time at which observation ends. */
  end: number;
  /** For timestamps, the instants of time 0 and of `end`, in ISO 8601. */
  start: string | null;
  asOf: string | null;
  /** What to act on. Null below ten defects, unless there are earlier releases to go by. */
  forecast: Forecast | null;
  /** The reports in the first `horizon` days after shipping. Null unless the context says that this is one release. */
  escapes: Escapes | null;
  warnings: Warning[];
  /** Null where there is too little to test. */
  trend: Trend | null;
  /** The cumulative count, thinned on a long history. */
  observed: ObservedPoint[];
  /** The options that the fits' predictions answer, with defaults filled in. */
  questions: Questions;
  /** The times of every fit's `curve`. They run past `end`. */
  curveTimes: number[];
  fits: Fit[];
  /** Null unless the fits and the trend leave out stray early reports. Totals and curves still count them. */
  fitsStart: FitsStart | null;
}

/** The forecast, trend and model fits for a history. It throws an InputError for a history or option it cannot use. */
export function analyze(history: History, options: AnalyzeOptions = {}): Analysis {
  const asked = parseInput(optionsSchema, options);
  const models = modelsNamed(asked.models);
  const timeline = toTimeline(history);
  const { context, ...log } = parseSetting(timeline, options);
  const { forecast, warnings } = forecastTimeline(timeline, asked.horizon, context, log);
  const horizon = horizonFor(timeline, asked.horizon) || null;
  const questions: Questions = {
    horizon,
    missionTime: asked.missionTime ?? horizon,
    targetMtbf: asked.targetMtbf ?? null,
    probability: asked.probability,
    confidence: asked.confidence,
  };
  const { tested, start: fitsStart } = testedPart(timeline);
  const sample = sampleOf(tested);
  const trend = sample && testTrend(sample);
  const curveTimes = curveTimesFor(tested, horizon);
  const fits = models.map((model) => fitModel(model, sample, questions, curveTimes));
  const isDated = timeline.kind === 'timestamps';
  return {
    kind: timeline.kind,
    found: timeline.found,
    end: timeline.end,
    start: isDated ? isoAt(timeline, 0) : null,
    asOf: isDated ? isoAt(timeline, timeline.end) : null,
    forecast,
    escapes: horizon === null ? null : escapesOf(timeline, context, horizon, log.timeZone),
    warnings: [
      ...warnings,
      // An overrun is that of the forecast on the calendar.
      ...(forecast?.inTestDays ? [] : overrunWarnings(timeline, context)),
      ...historyWarnings(tested, timeline.found, sample, trend),
      ...(fitsStart ? [straysWarning(fitsStart)] : []),
    ],
    observed: observedCurve(timeline),
    questions,
    ...withStrays({ trend, curveTimes, fits }, timeline, fitsStart),
    fitsStart,
  };
}
