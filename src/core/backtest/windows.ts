import { FEWEST_DEFECTS } from '../forecast/outlook.js';
import type { Timeline } from '../timeline.js';

export interface Window {
  from: number;
  length: number;
}

const MOST_WINDOWS = 24;

/** Windows that overlapped more would only repeat each other. */
const STARTS_PER_HORIZON = 4;

const ROUNDING = 1e-9;

/** Evenly spaced stretches to forecast, from the tenth defect to the end of the history, oldest first. */
export function windowsOf(timeline: Timeline, horizon: number): Window[] {
  if (timeline.found < FEWEST_DEFECTS || timeline.end === 0) return [];
  const latest = timeline.end - horizon;
  const room = latest - earliestOrigin(timeline);
  if (room < -ROUNDING * timeline.end) return [];
  const step = Math.max(horizon / STARTS_PER_HORIZON, room / (MOST_WINDOWS - 1));
  const steps = Math.max(0, Math.floor(room / step + ROUNDING));
  const starts = Array.from({ length: steps + 1 }, (_, index) => latest - (steps - index) * step);
  if (timeline.kind === 'counts') return inWholePeriods(timeline.periodEnds, starts, horizon);
  return starts.filter((from) => from > ROUNDING * timeline.end).map((from) => ({ from, length: horizon }));
}

function earliestOrigin(timeline: Timeline): number {
  if (timeline.kind !== 'counts') return timeline.times[FEWEST_DEFECTS - 1];
  let found = 0;
  return timeline.periodEnds[timeline.counts.findIndex((count) => (found += count) >= FEWEST_DEFECTS)];
}

/** Each window starts where a period ended, and takes in as many periods as fit in the horizon, or else one. */
function inWholePeriods(periodEnds: number[], starts: number[], horizon: number): Window[] {
  const lastEndedBy = (time: number): number => periodEnds.findLastIndex((end) => end <= time * (1 + ROUNDING));
  const periods = [...new Set(starts.map(lastEndedBy))].filter((index) => index >= 0 && index < periodEnds.length - 1);
  return periods.map((index) => {
    const from = periodEnds[index];
    return { from, length: periodEnds[Math.max(index + 1, lastEndedBy(from + horizon))] - from };
  });
}
