import { contextKnownAt, parseContext, type Context, type ParsedContext } from '../forecast/context.js';
import { countQuantiles, horizonFor } from '../forecast/forecast.js';
import { FEWEST_DEFECTS, outlookOf } from '../forecast/outlook.js';
import type { Quantiles } from '../forecast/quantiles.js';
import { expectedByModel } from '../growth/expected.js';
import { MODEL_NAMES } from '../growth/models.js';
import type { History } from '../history.js';
import { finiteOrNull } from '../numerics/arithmetic.js';
import { instantAt, isoAt, toTimeline, type Timeline } from '../timeline.js';
import type { Warning } from '../warning.js';
import { rewind } from './rewind.js';
import { accuracyOf, naiveExpected, poissonBands, type Accuracy } from './scoring.js';
import { windowsOf, type Window } from './windows.js';

export interface BacktestOptions {
  /** As for `analyze`. */
  horizon?: number;
  /** As for `analyze`. Each origin is given only what was known then. */
  context?: Context;
  /** Called after each origin. */
  onProgress?: (done: number, total: number) => void;
}

/** A past moment: what each method would have said from the history until then, and what came. */
export interface BacktestOrigin {
  /** On the history's clock. */
  time: number;
  /** The same in ISO 8601; null on a test clock. */
  at: string | null;
  /** The backtest's horizon, which counts round to whole periods. */
  horizon: number;
  found: number;
  actual: number;
  forecast: Quantiles;
  /** The count expected if the recent rate went on. */
  naive: number;
  /** Null where a model did not apply. */
  models: { model: string; expected: number | null }[];
}

export interface BacktestMethod extends Accuracy {
  /** `forecast`, `naive` or a model's name. */
  method: string;
  /** Its score over that of `naive` at the same origins; null where `naive` was flawless. */
  scoreOverNaive: number | null;
}

export interface Backtest {
  horizon: number;
  /** Oldest first. Empty, with a warning, when the history is too short. */
  origins: BacktestOrigin[];
  /** The forecast, the naive rate, then the models from best to worst. */
  methods: BacktestMethod[];
  warnings: Warning[];
}

/** Replays a history. Models and the naive rate give one number each, and are scored with Poisson bands around it. */
export function backtest(history: History, options: BacktestOptions = {}): Backtest {
  const timeline = toTimeline(history);
  const horizon = horizonFor(timeline, options.horizon);
  const context = parseContext(options.context);
  const windows = windowsOf(timeline, horizon);
  const origins = windows.flatMap((window, index) => {
    const origin = replay(timeline, context, window);
    options.onProgress?.(index + 1, windows.length);
    return origin ?? [];
  });
  return { horizon, origins, methods: methodsOf(origins), warnings: warningsOf(timeline, origins) };
}

function replay(timeline: Timeline, context: ParsedContext, { from, length }: Window): BacktestOrigin | null {
  const past = rewind(timeline, from);
  const known = timeline.kind === 'timestamps' ? contextKnownAt(context, instantAt(timeline, from)) : context;
  const outlook = outlookOf(past, known);
  if (!outlook) return null;
  return {
    time: from,
    at: timeline.kind === 'timestamps' ? isoAt(timeline, from) : null,
    horizon: length,
    found: past.found,
    actual: rewind(timeline, from + length).found - past.found,
    forecast: countQuantiles(outlook.next(length)),
    naive: naiveExpected(past, length),
    models: expectedByModel(past, length),
  };
}

function methodsOf(origins: BacktestOrigin[]): BacktestMethod[] {
  const judge = (method: string, quantilesAt: (origin: BacktestOrigin) => Quantiles | null): BacktestMethod[] => {
    const trials = origins.flatMap((origin) => {
      const quantiles = quantilesAt(origin);
      return quantiles ? { ...origin, quantiles } : [];
    });
    if (trials.length === 0) return [];
    const accuracy = accuracyOf(trials);
    const naive = accuracyOf(trials.map(({ naive, actual }) => ({ quantiles: poissonBands(naive), actual })));
    return [{ method, ...accuracy, scoreOverNaive: finiteOrNull(accuracy.score / naive.score) }];
  };
  const models = MODEL_NAMES.flatMap((name) =>
    judge(name, ({ models }) => {
      const expected = models.find(({ model }) => model === name)?.expected;
      return expected == null ? null : poissonBands(expected);
    }),
  );
  return [
    ...judge('forecast', ({ forecast }) => forecast),
    ...judge('naive', ({ naive }) => poissonBands(naive)),
    ...models.sort((a, b) => a.score - b.score),
  ];
}

const ENOUGH_HORIZONS = 5;

function warningsOf({ found }: Timeline, origins: BacktestOrigin[]): Warning[] {
  const last = origins.at(-1);
  if (!last) {
    const reason =
      found < FEWEST_DEFECTS
        ? `a forecast needs ${FEWEST_DEFECTS} defects, and it has ${found}.`
        : `a whole horizon must have passed since the ${FEWEST_DEFECTS}th defect. Try a shorter horizon.`;
    return [{ code: 'too-short', message: `This history is too short to replay: ${reason}` }];
  }
  if (last.time + last.horizon - origins[0].time >= ENOUGH_HORIZONS * last.horizon) return [];
  const message =
    `The replay covers less than ${ENOUGH_HORIZONS} horizons, so luck can decide which method comes out best. ` +
    'A shorter horizon gives more separate trials.';
  return [{ code: 'few-trials', message }];
}
