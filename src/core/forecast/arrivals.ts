import { clamp } from '../numerics/arithmetic.js';
import type { Timeline } from '../timeline.js';

/** Defects spread evenly over a stretch of time, which may be an instant. */
export interface Batch {
  from: number;
  to: number;
  count: number;
}

/** Timestamps run on the calendar, in days. Intervals and counts run on a test clock, in any unit. */
export type Clock = 'calendar' | 'test';

/** Any kind of history in one form. Batches ascend and none is empty. */
export interface Arrivals {
  clock: Clock;
  batches: Batch[];
  end: number;
}

/** Defects whose ages differ by less than this factor share a batch, which keeps the batches to some hundreds. */
const SAME_AGE = Math.exp(0.01);

export function arrivalsOf(timeline: Timeline): Arrivals {
  const { end } = timeline;
  const clock = timeline.kind === 'timestamps' ? 'calendar' : 'test';
  const batches: Batch[] = [];
  const add = (from: number, to: number, count: number): void => {
    if (count === 0) return;
    const last = batches.at(-1);
    if (last && end - last.from <= (end - to) * SAME_AGE) {
      last.to = to;
      last.count += count;
    } else {
      batches.push({ from, to, count });
    }
  };
  if (timeline.kind === 'counts') {
    timeline.periodEnds.forEach((to, index) => add(timeline.periodEnds[index - 1] ?? 0, to, timeline.counts[index]));
  } else {
    for (const time of timeline.times) add(time, time, 1);
  }
  return { clock, batches, end };
}

export interface FadedCount {
  now: number;
  peak: number;
  peakTime: number;
}

/** The count of defects, each halved for every `halfLife` of its age: as it is now, and at its highest. */
export function fadedCount({ batches, end }: Arrivals, halfLife: number): FadedCount {
  const decay = Math.LN2 / halfLife;
  let [faded, peak, peakTime, clock] = [0, 0, 0, 0];
  for (const { from, to, count } of batches) {
    faded = faded * Math.exp(-decay * (to - clock)) + count * meanWeight(decay * (to - from));
    if (faded > peak) [peak, peakTime] = [faded, to];
    clock = to;
  }
  return { now: faded * Math.exp(-decay * (end - clock)), peak, peakTime };
}

/** The length of the last `duration`, faded in the same way: a faded count over this is a rate. */
export function fadedDuration(duration: number, halfLife: number): number {
  return duration * meanWeight((Math.LN2 * duration) / halfLife);
}

/** The mean of exp(-t) from 0 to `width`. */
function meanWeight(width: number): number {
  return width > 0 ? -Math.expm1(-width) / width : 1;
}

/** The count of defects around a time, each weighted from 1 at `centre` down to 0 at `reach` on either side. */
export function countAround({ batches }: Arrivals, centre: number, reach: number): number {
  const weightUpTo = (offset: number): number => {
    const within = clamp(offset, -1, 1);
    return within - (within * Math.abs(within)) / 2;
  };
  let total = 0;
  for (const { from, to, count } of batches) {
    const first = (from - centre) / reach;
    const last = (to - centre) / reach;
    if (last <= -1 || first >= 1) continue;
    const isInstant = last - first < 1e-6;
    total += count * (isInstant ? 1 - Math.abs(last) : (weightUpTo(last) - weightUpTo(first)) / (last - first));
  }
  return Math.max(0, total);
}
