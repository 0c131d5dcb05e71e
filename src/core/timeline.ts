import { historySchema, type History } from './history.js';
import { InputError, parseInput } from './input-error.js';
import { runningTotals, sum } from './numerics/arithmetic.js';
import { DAY_MS, isoOf, parseInstant } from './time.js';

/** A history on a clock that starts at 0 and is observed until `end`. Times ascend. */
export type Timeline = { found: number; end: number } & (
  | { kind: 'timestamps'; times: number[]; startMs: number }
  | { kind: 'intervals'; times: number[] }
  | { kind: 'counts'; counts: number[]; periodEnds: number[]; clockIsEffort?: boolean }
);

export type DatedTimeline = Extract<Timeline, { kind: 'timestamps' }>;

// Squares of times and of rates must stay within floating point.
const SHORTEST = 1e-100;
const LONGEST = 1e100;

type HistoryOf<Kind> = Extract<History, { kind: Kind }>;

export function toTimeline(input: History): Timeline {
  const history = parseInput(historySchema, input);
  if (history.kind === 'timestamps') return fromTimestamps(history);
  const timeline = history.kind === 'intervals' ? fromIntervals(history) : fromCounts(history);
  if (timeline.end > LONGEST || (timeline.end > 0 && timeline.end < SHORTEST))
    throw new InputError(`The history lasts ${timeline.end}, which is beyond what can be computed: use another unit.`);
  return timeline;
}

/** The epoch milliseconds of a time on the clock of timestamps. */
export function instantAt({ startMs }: { startMs: number }, days: number): number {
  return Math.round(startMs + days * DAY_MS);
}

/** The same in ISO 8601. */
export function isoAt(timeline: { startMs: number }, days: number): string {
  return isoOf(instantAt(timeline, days));
}

export function readInstant(path: string, text: string): number {
  const instant = parseInstant(text);
  if (Number.isNaN(instant))
    throw InputError.at(path, `"${text}" is not an ISO 8601 time such as 2026-01-31T14:05:00Z`);
  return instant;
}

function fromTimestamps({ found, asOf, start }: HistoryOf<'timestamps'>): Timeline {
  const endMs = readInstant('asOf', asOf);
  const instants = Float64Array.from(found, (text, index) => readInstant(`found[${index}]`, text))
    .filter((instant) => instant <= endMs)
    .sort();
  const startMs = start === undefined ? (instants.at(0) ?? endMs) : readInstant('start', start);
  if (startMs > endMs) throw InputError.at('start', 'is later than asOf');
  if (startMs > instants[0]) throw InputError.at('start', 'is later than the first defect');
  const toDays = (instant: number): number => (instant - startMs) / DAY_MS;
  return {
    kind: 'timestamps',
    found: instants.length,
    end: toDays(endMs),
    times: Array.from(instants, toDays),
    startMs,
  };
}

function fromIntervals({ intervals, quietTail = 0 }: HistoryOf<'intervals'>): Timeline {
  const times = runningTotals(intervals);
  return { kind: 'intervals', found: times.length, end: (times.at(-1) ?? 0) + quietTail, times };
}

function fromCounts(history: HistoryOf<'counts'>): Timeline {
  for (const name of ['lengths', 'effort'] as const) {
    const size = history[name]?.length ?? history.counts.length;
    if (size !== history.counts.length)
      throw InputError.at(name, `has ${size} values for ${history.counts.length} counts`);
  }
  const lengths = history.effort ?? history.lengths;
  const negligible = sum((lengths ?? []).map((length) => length * Number.EPSILON * 16));
  const counts: number[] = [];
  const periodEnds: number[] = [];
  let [end, found, waiting] = [0, 0, 0];
  // A period without effort takes no time on this clock, so its defects join the next period that does.
  history.counts.forEach((count, index) => {
    found += count;
    waiting += count;
    const length = lengths?.[index] ?? 1;
    if (length <= negligible) return;
    counts.push(waiting);
    periodEnds.push((end += length));
    waiting = 0;
  });
  if (waiting > 0) {
    if (counts.length === 0) throw InputError.at('effort', 'is 0 in every period');
    counts[counts.length - 1] += waiting;
  }
  return { kind: 'counts', found, end, counts, periodEnds, clockIsEffort: history.effort !== undefined };
}
