import { countStrays } from '../growth/testing-start.js';
import { clamp, sum } from '../numerics/arithmetic.js';
import type { Timeline } from '../timeline.js';
import { workingDaysOf } from './working-week.js';

/** Defects spread evenly over a stretch of time, which may be an instant. */
export interface Batch {
  from: number;
  to: number;
  count: number;
}

/** Any kind of history in one form. Batches ascend and none is empty. */
export interface Arrivals {
  batches: Batch[];
  end: number;
  /** When testing began. Any batch before it holds stray reports. */
  start: number;
}

/** Defects whose ages differ by less than this factor share a batch, which keeps the batches to some hundreds. */
const SAME_AGE = Math.exp(0.01);

export function arrivalsOf(timeline: Timeline): Arrivals {
  if (timeline.kind === 'timestamps') return merged(calendarArrivals(timeline.times, timeline.end));
  const batches =
    timeline.kind === 'intervals'
      ? timeline.times.map((time) => ({ from: time, to: time, count: 1 }))
      : timeline.periodEnds.map((to, index, ends) => ({
          from: ends[index - 1] ?? 0,
          to,
          count: timeline.counts[index],
        }));
  return merged({ batches, end: timeline.end, start: 0 });
}

/** Testing began before its first defect, by about the mean gap between this many that followed. */
const FIRST_GAPS = 4;

/** Whole days, counted back from the end, so that office hours and dates without a time leave no pattern. */
function calendarArrivals(times: number[], end: number): Arrivals {
  const daysAgo = (time: number): number => Math.floor(end - time + 1e-9);
  const strays = times[0] > 0 ? 0 : countStrays(times);
  const first = times.at(strays) ?? end;
  const lead = times[0] > 0 ? first : ((times.at(strays + FIRST_GAPS) ?? first) - first) / FIRST_GAPS;
  const counts = new Map<number, number>();
  for (const day of times.map(daysAgo)) counts.set(day, (counts.get(day) ?? 0) + 1);
  const daysTested = Math.max(daysAgo(first) + 1, Math.round(end - first + lead));
  const workedIn = workingDaysOf(counts, daysTested);
  const total = workedIn(Math.max(daysTested, daysAgo(0) + 1));
  const timeAt = (days: number): number => total - workedIn(days);
  const batches = [...counts].map(([day, count]) => ({ from: timeAt(day + 1), to: timeAt(day), count }));
  return { batches, end: total, start: timeAt(daysTested) };
}

function merged({ batches: all, end, start }: Arrivals): Arrivals {
  const batches: Batch[] = [];
  for (const batch of all.filter(({ count }) => count > 0)) {
    const last = batches.at(-1);
    if (last && end - last.from <= (end - batch.to) * SAME_AGE && last.from < start === batch.from < start) {
      last.to = batch.to;
      last.count += batch.count;
    } else {
      batches.push(batch);
    }
  }
  return { batches, end, start };
}

/** Without the strays, on a clock that runs from 0 when testing began to 1 now. */
export function sinceStart({ batches, end, start }: Arrivals): Arrivals {
  const scaled = (time: number): number => (time - start) / (end - start);
  const tested = batches.filter(({ from }) => from >= start);
  return {
    batches: tested.map(({ from, to, count }) => ({ from: scaled(from), to: scaled(to), count })),
    end: 1,
    start: 0,
  };
}

export const totalOf = ({ batches }: Pick<Arrivals, 'batches'>): number => sum(batches.map(({ count }) => count));

/** 0 without defects. */
export function meanAge(arrivals: Arrivals): number {
  const ages = arrivals.batches.map(({ from, to, count }) => count * (arrivals.end - (from + to) / 2));
  return sum(ages) / (totalOf(arrivals) || 1);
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
