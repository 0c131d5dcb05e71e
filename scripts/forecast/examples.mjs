import { arrivalsOf } from '../../dist/src/core/forecast/arrivals.js';
import { featuresOf } from '../../dist/src/core/forecast/features.js';
import { FEWEST_DEFECTS } from '../../dist/src/core/forecast/outlook.js';
import { rewind } from '../../dist/src/core/backtest/rewind.js';
import { sum } from '../../dist/src/core/numerics/arithmetic.js';
import { trackerTimeline, viewsOf } from './data.mjs';

/** Windows after an origin, as [from, to, weight]: in days, and on a test clock in lengths of the time observed. */
// prettier-ignore
const CALENDAR_WINDOWS = [
  [0, 7, 0.5], [0, 21, 1], [0, 45, 0.5], [0, 90, 2], [0, 180, 0.5], [0, 365, 0.5], [0, 730, 0.75], [0, 1460, 1.5],
  [30, 60, 0.25], [90, 180, 0.25], [180, 270, 0.25], [365, 545, 0.25], [730, 1095, 0.25], [1095, 1825, 0.25],
];
// prettier-ignore
const NEAR_WINDOWS = [
  [0, 0.05, 0.5], [0, 0.12, 1], [0, 0.25, 2], [0, 0.5, 2], [0, 1, 1], [0.25, 0.5, 0.25], [0.5, 1, 0.25],
];
// prettier-ignore
const FAR_WINDOWS = [[0, 2, 1.5], [0, 4, 1.5], [0, 8, 1.5], [1, 2, 0.75], [2, 4, 0.75], [4, 8, 0.75]];
// prettier-ignore
const TAIL_WINDOWS = [[0.7, 1.5, 3], [1.5, 3, 3], [3, 8, 3], [0.7, 8, 3]];

/** The farthest windows mainly serve the count of remaining defects, which is given only once the rate has fallen. */
function lightenedBeyond(time, factor) {
  const lighten = (window) => (window.to > time ? { ...window, weight: window.weight * factor } : window);
  return (example) => (example.fallen ? example : { ...example, windows: example.windows.map(lighten) });
}
const lightenFarDays = lightenedBeyond(600, 0.3);
const lightenFarTest = lightenedBeyond(1.4, 0.1);

/** What was known at `origin`, and what came in each window that the timeline covers. None below ten defects. */
function examplesAt(timeline, origin, wanted) {
  const past = rewind(timeline, origin);
  if (past.found < FEWEST_DEFECTS || past.end === 0) return [];
  const features = featuresOf(arrivalsOf(past));
  const windows = wanted.flatMap(([from, to, weight]) => {
    const [start, stop] = [from, to].map((time) => past.end + time * features.unit);
    if (stop > timeline.end) return [];
    const [before, after] = [start, stop].map((time) => rewind(timeline, time));
    if (after.end === before.end) return [];
    const sinceOrigin = ({ end }) => (end - past.end) / features.unit;
    return { from: sinceOrigin(before), to: sinceOrigin(after), count: after.found - before.found, weight };
  });
  return windows.length > 0 ? [{ ...features, windows }] : [];
}

function sharing(weight, group, examples) {
  return examples.map((example) => ({ ...example, group, weight: weight / examples.length }));
}

/** Scales each kind of example so that it has its share of the whole weight. */
export function mixed(...kinds) {
  return kinds.flatMap(([share, examples]) => {
    const total = sum(examples.map(({ weight }) => weight));
    return examples.map((example) => ({ ...example, weight: (share * example.weight) / total }));
  });
}

const sizeOfGroup = (items, group) => items.filter((item) => item.group === group).length;

const VIEW_WEIGHTS = { all: 2, valid: 1, serious: 0.5, thinned: 1 };
const DAYS_ON = [0, 0, 15, 30, 60, 90, 130, 180, 270, 365, 550, 900, 1500];

/** Origins from the tenth defect on, closer together while a release is young. A project that goes on has them throughout. */
function trackerOrigins({ times, end }, endless, random) {
  const at = (count) => times[Math.min(count, times.length) - 1];
  const early = [10, 15, 25].map((count) => at(count) + 5 * random());
  const anchor = at(times.length >= 40 ? 40 : 10);
  const later = DAYS_ON.map((days) => anchor + random() + days * (0.75 + random() / 2));
  const throughout = Array.from({ length: endless ? 30 : 0 }, () => at(10) + random() * (end - at(10)));
  return [...early, ...later, ...throughout];
}

export function trackerExamples(histories, clock, random) {
  return histories.flatMap((history) => {
    // A project with many releases teaches more than one with few, but not in proportion. Whole projects are few.
    const weight = (history.endless ? 1.5 : 1) / Math.sqrt(sizeOfGroup(histories, history.group));
    return Object.entries(viewsOf(history, random)).flatMap(([view, days]) => {
      if (days.length < FEWEST_DEFECTS) return [];
      const calendar = trackerTimeline(days, history.observedUntil);
      const examples = trackerOrigins(calendar, history.endless, random).flatMap((origin) =>
        clock === 'calendar'
          ? examplesAt(calendar, origin, CALENDAR_WINDOWS).map(lightenFarDays)
          : examplesAt({ ...calendar, kind: 'intervals' }, origin, [...NEAR_WINDOWS, ...FAR_WINDOWS]).map(
              lightenFarTest,
            ),
      );
      return sharing(weight * VIEW_WEIGHTS[view], history.group, examples);
    });
  });
}

function thinned(timeline, share, random) {
  const kept = () => random() < share;
  if (timeline.kind !== 'counts') return { ...timeline, times: timeline.times.filter(kept) };
  return { ...timeline, counts: timeline.counts.map((count) => Array.from({ length: count }).filter(kept).length) };
}

const CLASSIC_ORIGINS = 24;

/**
 * A tenth and a fifth of the whole test, from an origin given as a share of it. Longer windows would mostly run into
 * the end of the test, which was stopped because it had gone quiet.
 */
const classicWindows = (origin) => [
  [0, 0.1 / origin, 1],
  [0, 0.2 / origin, 5],
];

export function classicExamples(sets, random) {
  return sets.flatMap(({ group, timeline }) =>
    [1, 1, 0.6, 0.3].flatMap((share) => {
      const view = thinned(timeline, share, random);
      const origins = Array.from(
        { length: CLASSIC_ORIGINS },
        (_, step) => 0.15 + (0.75 * (step + random())) / CLASSIC_ORIGINS,
      );
      const examples = origins.flatMap((origin) => examplesAt(view, origin * timeline.end, classicWindows(origin)));
      return sharing(share / sizeOfGroup(sets, group), group, examples);
    }),
  );
}

/**
 * Steady Poisson streams of every size. The real histories are mostly of releases that faded, and without these a
 * rate that shows no sign of falling would be forecast to fall.
 */
export function steadyExamples(clock, random) {
  return Array.from({ length: 1000 }).flatMap(() => {
    const age = 45 * 80 ** random();
    const rate = (10 * 300 ** random()) / age;
    const end = clock === 'calendar' ? age + 731 : 2.1 * age;
    const times = [];
    for (let time = 0; time < end; time -= Math.log(random()) / rate) times.push(time);
    const timeline = { kind: clock === 'calendar' ? 'timestamps' : 'intervals', times, end };
    return sharing(1, 'simulated', examplesAt(timeline, age, clock === 'calendar' ? CALENDAR_WINDOWS : NEAR_WINDOWS));
  });
}

/** Tests that run until every defect is found, along Weibull and Pareto curves. No published set goes that far. */
export function fadingExamples(random) {
  return Array.from({ length: 2000 }).flatMap(() => {
    const size = 20 * 50 ** random();
    const shape = 0.6 + 1.4 * random();
    const timeOf =
      random() < 0.7 ? (share) => (-Math.log1p(-share)) ** (1 / shape) : (share) => (1 - share) ** (-1 / shape) - 1;
    const times = Array.from({ length: Math.round(size) }, () => timeOf(random())).sort((a, b) => a - b);
    const origin = 0.5 * 8 ** random();
    return sharing(
      1,
      'simulated',
      examplesAt({ kind: 'intervals', times, end: 9.1 * origin }, origin, TAIL_WINDOWS).map(lightenFarTest),
    );
  });
}
