import { sum } from '../numerics/arithmetic.js';
import type { DatedTimeline, Timeline } from '../timeline.js';

/** Keeps what happened exactly at the time asked for, whichever way rounding went. */
const ROUNDING = 1 + 1e-12;

/** A timeline as it stood at `time`. Counts go back to the last period that had ended by then. */
export function rewind(timeline: DatedTimeline, time: number): DatedTimeline;
export function rewind(timeline: Timeline, time: number): Timeline;
export function rewind(timeline: Timeline, time: number): Timeline {
  const hadPassed = (each: number): boolean => each <= time * ROUNDING;
  if (timeline.kind !== 'counts') {
    const times = timeline.times.filter(hadPassed);
    return { ...timeline, times, found: times.length, end: Math.max(time, times.at(-1) ?? time) };
  }
  const periodEnds = timeline.periodEnds.filter(hadPassed);
  const counts = timeline.counts.slice(0, periodEnds.length);
  return { ...timeline, counts, periodEnds, found: sum(counts), end: periodEnds.at(-1) ?? 0 };
}
