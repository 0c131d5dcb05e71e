import { countUpTo } from '../numerics/arithmetic.js';
import { isoDayOf } from '../time.js';
import { instantAt, isoAt, type Timeline } from '../timeline.js';
import type { Warning } from '../warning.js';
import type { Fit } from './fit.js';
import { countStrays } from './testing-start.js';
import type { Trend } from './trend.js';

/** Where the fits start, when stray reports came long before testing began. */
export interface FitsStart {
  /** On the history's clock, and in ISO 8601. */
  time: number;
  at: string;
  /** The reports before then. */
  setAside: number;
}

/** The history from where testing began, on a clock that starts there. `start` is null where that is all of it. */
export function testedPart(timeline: Timeline): { tested: Timeline; start: FitsStart | null } {
  // A clock that starts before the first defect was told when testing began.
  const setAside = timeline.kind === 'timestamps' && timeline.times[0] === 0 ? countStrays(timeline.times) : 0;
  if (timeline.kind !== 'timestamps' || setAside === 0) return { tested: timeline, start: null };
  const time = timeline.times[setAside];
  const times = timeline.times.slice(setAside).map((each) => each - time);
  return {
    tested: { ...timeline, times, found: times.length, end: timeline.end - time, startMs: instantAt(timeline, time) },
    start: { time, at: isoAt(timeline, time), setAside },
  };
}

export function straysWarning({ at, setAside }: FitsStart): Warning {
  const strays = setAside === 1 ? '1 earlier report is' : `${setAside} earlier reports are`;
  return {
    code: 'strays-set-aside',
    message: `Testing seems to have begun on ${isoDayOf(at)}, so the fits start there. ${strays} left out of them, but counted in the totals.`,
  };
}

/** What is computed from the tested part, to be put back on the clock and the count of the whole history. */
export interface Fitted {
  trend: Trend | null;
  curveTimes: number[];
  fits: Fit[];
}

/** The curves gain a first point, at the first stray. */
export function withStrays({ trend, curveTimes, fits }: Fitted, timeline: Timeline, start: FitsStart | null): Fitted {
  if (!start || timeline.kind !== 'timestamps') return { trend, curveTimes, fits };
  const series = trend?.laplace.series.map((point) => ({ ...point, time: point.time + start.time })) ?? [];
  const atFirst = countUpTo(timeline.times, 0);
  return {
    trend: trend && { ...trend, laplace: { ...trend.laplace, series } },
    curveTimes: [0, ...curveTimes.map((time) => time + start.time)],
    fits: fits.map((fit) => ({
      ...fit,
      total: fit.total === null ? null : fit.total + start.setAside,
      curve: fit.curve.length === 0 ? [] : [atFirst, ...fit.curve.map((found) => found + start.setAside)],
    })),
  };
}
