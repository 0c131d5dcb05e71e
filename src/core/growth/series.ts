import { countUpTo, evenlySpaced, runningTotals } from '../numerics/arithmetic.js';
import type { Timeline } from '../timeline.js';

export interface ObservedPoint {
  time: number;
  /** Defects found by then. */
  found: number;
}

const MOST_POINTS = 120;
const PAST_STEPS = 40;
const FUTURE_STEPS = 20;

/** Keeps the first, the last and evenly spread ones between, so that a stored analysis stays small. */
export function thinnedIndices(count: number): number[] {
  return evenlySpaced(0, count - 1, Math.min(count, MOST_POINTS)).map(Math.round);
}

export function thinned<Item>(items: Item[]): Item[] {
  return thinnedIndices(items.length).map((index) => items[index]);
}

export function observedCurve(timeline: Timeline): ObservedPoint[] {
  if (timeline.kind === 'counts') {
    const points = runningTotals(timeline.counts).map((found, index) => ({ time: timeline.periodEnds[index], found }));
    return thinned([{ time: 0, found: 0 }, ...points]);
  }
  const { times, end } = timeline;
  // Points spread by rank follow a burst, and points spread by time follow a lull.
  const lastBefore = evenlySpaced(0, end, PAST_STEPS).map((time) => times[countUpTo(times, time) - 1] ?? 0);
  const chosen = [...new Set([...thinned(times), ...lastBefore, end])].sort((a, b) => a - b);
  return chosen.map((time) => ({ time, found: countUpTo(times, time) }));
}

/** From the start to the horizon, or a quarter of the history past its end if that is further. */
export function curveTimesFor({ end }: Timeline, horizon: number | null): number[] {
  if (end === 0) return [];
  const future = evenlySpaced(end, end + Math.max(horizon ?? 0, end / 4), FUTURE_STEPS + 1);
  return [...evenlySpaced(0, end, PAST_STEPS + 1), ...future.slice(1)];
}
