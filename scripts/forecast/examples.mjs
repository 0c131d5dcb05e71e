import { rewind } from '../../dist/src/core/backtest/rewind.js';
import { NO_CONTEXT } from '../../dist/src/core/forecast/context.js';
import { kindOf, readingOf } from '../../dist/src/core/forecast/learned-forecast.js';
import { situationOf } from '../../dist/src/core/forecast/outlook.js';
import { countUpTo, sum } from '../../dist/src/core/numerics/arithmetic.js';

/**
 * What was known at `origin`, and what came in each window that the timeline covers. A window is [from, to, weight],
 * counted from the origin. There is no example where there would have been no forecast.
 */
export function examplesAt(timeline, origin, wanted, context = NO_CONTEXT) {
  const stateAt = (end) =>
    timeline.kind === 'counts' ? rewind(timeline, end) : { end, found: countUpTo(timeline.times, end) };
  const past = stateAt(origin);
  const windows = wanted.flatMap(([from, to, weight]) => {
    if (past.end + to > timeline.end) return [];
    const [before, after] = [from, to].map((time) => stateAt(past.end + time));
    if (after.end === before.end) return [];
    return { from: before.end - past.end, to: after.end - past.end, count: after.found - before.found, weight };
  });
  // Situations take much memory, and only a few are needed again.
  const situate = () => situationOf(rewind(timeline, origin), context);
  const situation = windows.length > 0 && situate();
  return situation ? [{ ...readingOf(situation), windows, situate, kind: kindOf(situation) }] : [];
}

export function sharing(weight, group, examples) {
  return examples.map((example) => ({ ...example, group, weight: weight / examples.length }));
}

/** Scales each kind of example so that it has its share of the whole weight. */
export function mixed(...kinds) {
  return kinds.flatMap(([share, examples]) => {
    const total = sum(examples.map(({ weight }) => weight));
    return examples.map((example) => ({ ...example, weight: (share * example.weight) / total }));
  });
}

export const scaledWindows = (windows, unit) => windows.map(([from, to, weight]) => [from * unit, to * unit, weight]);

/** A number whose logarithm is uniform. */
export const between = (lowest, highest, random) => lowest * (highest / lowest) ** random();
