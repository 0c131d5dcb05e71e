import { countUpTo, evenlySpaced, sum } from '../numerics/arithmetic.js';
import type { Timeline } from '../timeline.js';

/** Defects per period, on a clock that ends at 1. */
export interface Periods {
  ends: number[];
  counts: number[];
}

const MOST_PERIODS = 2000;
const PERIODS_IN_BULK = 60;
const BULK_SHARE = 0.9;
const TAIL_GROWTH = 0.1;
// Keeps a defect on the edge of a period on the same side in any unit.
const ROUNDING = 1e-9;

/** A defect on an edge belongs to the later period, as a date without a time of day does. */
function countInto(ends: number[], times: number[]): Periods {
  const foundBefore = ends.map((end) => (end < 1 ? countUpTo(times, end * (1 - ROUNDING)) : times.length));
  return { ends, counts: foundBefore.map((found, index) => found - (foundBefore[index - 1] ?? 0)) };
}

export function equalPeriods(times: number[], count: number): Periods {
  return countInto(evenlySpaced(0, 1, count + 1).slice(1), times);
}

/** Whole days, unless the history is short and has times of day. */
function calendarLength(wanted: number, days: number[]): number {
  return wanted > 0.25 || days.every(Number.isInteger) ? Math.ceil(wanted) : wanted;
}

/** Equal periods over the bulk of the defects, then ever longer ones, so that a long quiet tail costs no detail. */
export function periodsOfTimes(timeline: Extract<Timeline, { times: number[] }>, times: number[]): Periods {
  const bulkEnd = Math.max(ROUNDING, times[Math.floor(BULK_SHARE * times.length)] || times.at(-1) || 1);
  const wanted = bulkEnd / PERIODS_IN_BULK;
  const length =
    timeline.kind === 'timestamps' ? calendarLength(wanted * timeline.end, timeline.times) / timeline.end : wanted;
  const ends: number[] = [];
  for (let steps = 1; steps * length < 1 - ROUNDING;) {
    ends.push(steps * length);
    steps += Math.max(1, Math.floor(TAIL_GROWTH * (steps - bulkEnd / length) + ROUNDING));
  }
  return countInto([...ends, 1], times);
}

export function periodsOfCounts({ counts, periodEnds, end }: Extract<Timeline, { kind: 'counts' }>): Periods {
  const merged = Math.ceil(counts.length / MOST_PERIODS);
  const periods: Periods = { ends: [], counts: [] };
  for (let first = 0; first < counts.length; first += merged) {
    periods.ends.push(periodEnds[Math.min(first + merged, counts.length) - 1] / end);
    periods.counts.push(sum(counts.slice(first, first + merged)));
  }
  return periods;
}

/** The distances between ascending times, the first from 0. */
export function gapsBetween(times: number[]): number[] {
  const gaps = times.slice();
  for (let index = 1; index < gaps.length; index++) gaps[index] -= times[index - 1];
  return gaps;
}
