import { runningTotals } from '../numerics/arithmetic.js';
import { DAY_MS, isoDayOf } from '../time.js';
import { instantAt, type Timeline } from '../timeline.js';
import type { Warning } from '../warning.js';
import type { Sample } from './sample.js';
import { laplaceOfPeriods, type Trend } from './trend.js';

const ENOUGH_DEFECTS = 20;
const FEWEST_FOR_PATTERNS = 10;
// One-sided, at the 5% level.
export const CLEARLY_FALLING = -1.645;
const BULK = { defects: 15, shareOfAll: 0.1, timesBusyDay: 5 };
const GAP = { shareOfHistory: 0.15, defectsAfter: 5, timesLaterSpacing: 15 };

function tooLittleData(found: number): Warning | null {
  if (found >= ENOUGH_DEFECTS) return null;
  const soFar = found === 0 ? 'No defects have' : found === 1 ? 'Only 1 defect has' : `Only ${found} defects have`;
  return {
    code: 'too-little-data',
    message: `${soFar} been found. With fewer than ${ENOUGH_DEFECTS}, one more can change a model's total greatly.`,
  };
}

/** A rate that rose and then fell shows no trend as a whole, so the time since half were found is tested too. */
function hasFallenLately({ periods: { ends, counts }, found }: Sample): boolean {
  const first = runningTotals(counts).findIndex((total) => total >= found / 2);
  const start = ends[first - 1] ?? 0;
  const series = laplaceOfPeriods({ ends: ends.slice(first).map((end) => end - start), counts: counts.slice(first) });
  return (series.at(-1)?.statistic ?? 0) < CLEARLY_FALLING;
}

function noGrowth(sample: Sample | null, trend: Trend | null): Warning | null {
  if (!sample || !trend || sample.found < FEWEST_FOR_PATTERNS) return null;
  if (trend.laplace.statistic < CLEARLY_FALLING || hasFallenLately(sample)) return null;
  const finding =
    trend.direction === 'rising'
      ? 'Defects are being found faster than at first'
      : 'Defects are not clearly being found more slowly';
  return { code: 'no-growth', message: `${finding}, so no model's total can be relied on yet.` };
}

/** The busiest day, in UTC, if it holds so many defects that it looks like a bulk import. */
export function bulkDayOf(timeline: Timeline): { date: string; count: number } | null {
  if (timeline.kind !== 'timestamps' || timeline.found < BULK.defects) return null;
  const perDay = new Map<number, number>();
  for (const time of timeline.times) {
    const day = Math.floor(instantAt(timeline, time) / DAY_MS);
    perDay.set(day, (perDay.get(day) ?? 0) + 1);
  }
  const [[day, count], ...others] = [...perDay].sort((a, b) => b[1] - a[1]);
  const busyDay = others.at(Math.floor(others.length / 10))?.[1] ?? 0;
  if (count < Math.max(BULK.defects, BULK.shareOfAll * timeline.found, BULK.timesBusyDay * busyDay)) return null;
  return { date: isoDayOf(day * DAY_MS), count };
}

function bulkImport(timeline: Timeline, found: number): Warning | null {
  const bulk = bulkDayOf(timeline);
  if (!bulk) return null;
  return {
    code: 'bulk-import',
    message:
      `${bulk.count} of the ${found} defects are dated ${bulk.date}, which looks like a bulk import. ` +
      'If they were found earlier, restore their dates or leave them out: the spike can pass for a falling rate.',
  };
}

/** The stretches of time that hold defects: an instant for each known time, or a period. */
function activeStretches(timeline: Timeline): { starts: number[]; ends: number[]; totals: number[] } {
  if (timeline.kind !== 'counts')
    return { starts: timeline.times, ends: timeline.times, totals: timeline.times.map((_, index) => index + 1) };
  const { counts, periodEnds } = timeline;
  const occupied = [...counts.keys()].filter((index) => counts[index] > 0);
  return {
    starts: occupied.map((index) => periodEnds[index - 1] ?? 0),
    ends: occupied.map((index) => periodEnds[index]),
    totals: runningTotals(occupied.map((index) => counts[index])),
  };
}

/** A silence after which defects came back quickly was a pause in looking, and not a sign of quality. */
function longGap(timeline: Timeline): Warning | null {
  if (timeline.found < FEWEST_FOR_PATTERNS) return null;
  const { starts, ends, totals } = activeStretches(timeline);
  const isPause = (to: number, index: number): boolean => {
    const gap = index === 0 ? 0 : to - ends[index - 1];
    if (gap <= GAP.shareOfHistory * ends[ends.length - 1]) return false;
    const resumed = totals.findIndex((total) => total >= totals[index - 1] + GAP.defectsAfter);
    return resumed >= 0 && gap > (GAP.timesLaterSpacing * (ends[resumed] - to)) / (totals[resumed] - totals[index - 1]);
  };
  const after = starts.findLastIndex(isPause);
  if (after < 0) return null;
  const [from, to] = [ends[after - 1], starts[after]].map((time) =>
    timeline.kind === 'timestamps' ? isoDayOf(instantAt(timeline, time)) : `time ${Number(time.toPrecision(6))}`,
  );
  return {
    code: 'long-gap',
    message:
      `Nothing was found between ${from} and ${to}, and then defects came quickly. ` +
      'The models assume steady testing: if it paused or had not begun, analyse the time since then alone.',
  };
}

/** `timeline` is the part of the history that is fitted, and `found` counts the whole. */
export function historyWarnings(
  timeline: Timeline,
  found: number,
  sample: Sample | null,
  trend: Trend | null,
): Warning[] {
  return [tooLittleData(found), noGrowth(sample, trend), bulkImport(timeline, found), longGap(timeline)].filter(
    (warning) => warning !== null,
  );
}
