import { rewind } from '../../dist/src/core/backtest/rewind.js';
import { accuracyOf, naiveExpected, poissonBands } from '../../dist/src/core/backtest/scoring.js';
import { countQuantiles } from '../../dist/src/core/forecast/forecast.js';
import { outlookOf } from '../../dist/src/core/forecast/outlook.js';
import { seededRandom } from '../../dist/src/core/numerics/random.js';
import { trackerTimeline, viewsOf } from './data.mjs';

const share = (items, holds) => `${((100 * items.filter(holds).length) / items.length).toFixed(1)}%`;

/** What was known at `time`; nothing if there was no forecast then. */
function originAt(timeline, time, source) {
  const past = rewind(timeline, time);
  const outlook = time <= timeline.end && outlookOf(past, source.models);
  return outlook ? [{ ...source, timeline, past, outlook }] : [];
}

function trialsOf(origins, horizonOf, delay = 0) {
  return origins.flatMap((origin) => {
    const { timeline, past, outlook } = origin;
    const horizon = typeof horizonOf === 'number' ? horizonOf : horizonOf(origin);
    const [from, to] = [past.end + delay, past.end + delay + horizon];
    if (to > timeline.end * (1 + 1e-9)) return [];
    return {
      quantiles: countQuantiles(outlook.next(horizon, delay)),
      naive: poissonBands(naiveExpected(past, horizon)),
      actual: rewind(timeline, to).found - rewind(timeline, from).found,
    };
  });
}

function figuresOf(trials) {
  const ours = accuracyOf(trials);
  const naive = accuracyOf(trials.map(({ naive, actual }) => ({ quantiles: naive, actual })));
  return {
    forecasts: ours.trials,
    score: ours.score.toFixed(3),
    'score/naive': (ours.score / naive.score).toFixed(3),
    'error/naive': (ours.error / naive.error).toFixed(3),
    '90% holds': `${(100 * ours.coverage).toFixed(1)}%`,
    'over p95': share(trials, ({ quantiles, actual }) => actual > quantiles.p95),
  };
}

/** Midnight after the given defect, and so many days on. */
function trackerOrigins(histories, view, defect, daysOn) {
  return histories.flatMap((history) => {
    const days = history.views[view];
    if (days.length < defect) return [];
    const timeline = trackerTimeline(days, history.observedUntil);
    return daysOn.flatMap((offset) => originAt(timeline, Math.floor(days[defect - 1]) + 1 + offset - days[0], history));
  });
}

const FIRST_YEAR = [0, 30, 90, 180, 365];
const MONTHLY = Array.from({ length: 25 }, (_, month) => 30 * month);
const VIEWS = ['all', 'valid', 'serious', 'thinned'];

function calmFigures(trials) {
  const isCalm = ({ quantiles }) => quantiles.p95 <= 5;
  return { said: share(trials, isCalm), wrong: share(trials.filter(isCalm), ({ actual }) => actual > 5) };
}

function remainingFigures(origins) {
  const isGiven = ({ outlook }) => outlook.remaining !== null;
  const ended = origins.filter(({ finished, timeline, past }) => finished && timeline.end - past.end >= 730);
  const { score, coverage } = accuracyOf(
    ended.filter(isGiven).map(({ outlook, timeline, past }) => ({
      quantiles: countQuantiles(outlook.remaining),
      actual: timeline.found - past.found,
    })),
  );
  return {
    'given, ended': share(ended, isGiven),
    'given, going on': share(
      origins.filter(({ endless }) => endless),
      isGiven,
    ),
    score: score.toFixed(3),
    '90% holds': `${(100 * coverage).toFixed(1)}%`,
  };
}

export function printTrackerFigures(heldOut) {
  const random = seededRandom(2);
  const histories = heldOut.map((history) => ({ ...history, views: viewsOf(history, random) }));
  const origins = trackerOrigins(histories, 'all', 40, FIRST_YEAR);
  const fromTenth = VIEWS.map((view) => [view, trackerOrigins(histories, view, 10, MONTHLY)]);
  const quarterly = Array.from({ length: 50 }, (_, quarter) => 365 + 90 * quarter);
  const mature = trackerOrigins(
    histories.filter(({ endless }) => endless),
    'all',
    40,
    quarterly,
  );
  const few = (origins) => origins.filter(({ past }) => past.found <= 40);
  const table = (title, rows) => {
    console.log(`\n${title}`);
    console.table(Object.fromEntries(rows));
  };
  table('Tracker histories, from the 40th report', [
    ...[7, 21, 90, 365].map((days) => [`next ${days} days`, figuresOf(trialsOf(origins, days))]),
    ...[90, 365].map((delay) => [`90 days, in ${delay}`, figuresOf(trialsOf(origins, 90, delay))]),
    ['next 90 days, whole projects after a year', figuresOf(trialsOf(mature, 90))],
  ]);
  table(
    'Next 90 days, monthly for two years, with 10 to 40 defects',
    fromTenth.map(([view, all]) => [view, figuresOf(trialsOf(few(all), 90))]),
  );
  table(
    'Next 90 days, at the tenth defect',
    VIEWS.map((view) => [view, figuresOf(trialsOf(trackerOrigins(histories, view, 10, [0]), 90))]),
  );
  table('"At most 5 in 90 days, at 95%"', [
    ['all, from the 40th', calmFigures(trialsOf(origins, 90))],
    ...fromTenth.map(([view, all]) => [`${view}, monthly from the 10th`, calmFigures(trialsOf(all, 90))]),
  ]);
  table('Remaining', [
    ['all, from the 40th', remainingFigures(origins)],
    ...fromTenth.map(([view, all]) => [`${view}, monthly from the 10th`, remainingFigures(all)]),
  ]);
}

/** The time at which so many fifths of a set have passed. Counts are cut by periods, and need five of them. */
function timeAtFifths(timeline, fifths) {
  if (timeline.kind !== 'counts') return (timeline.end * fifths) / 5;
  const periods = Math.floor((timeline.counts.length * fifths) / 5 + 1e-9);
  return periods < 5 ? 0 : timeline.periodEnds[periods - 1];
}

export function printClassicFigures(sets) {
  const trials = (chosen, starts) =>
    trialsOf(
      chosen.flatMap(({ timeline, models }) =>
        starts.flatMap((fifths) => originAt(timeline, timeAtFifths(timeline, fifths), { models, fifths })),
      ),
      ({ timeline, past, fifths }) => timeAtFifths(timeline, fifths + 1) - past.end,
    );
  const everyStep = Array.from({ length: 16 }, (_, step) => 1 + step / 5);
  const onTime = sets.filter(({ onEffort }) => !onEffort);
  console.log('\nClassic sets, next fifth of the test');
  console.table({
    'from 40%, 60% and 80%': figuresOf(trials(onTime, [2, 3, 4])),
    'from every 4%, 20% to 80%': figuresOf(trials(onTime, everyStep)),
    'the same, effort as the clock': figuresOf(
      trials(
        sets.filter(({ onEffort }) => onEffort),
        everyStep,
      ),
    ),
  });
  const fallen = sets
    .flatMap(({ timeline, models }) =>
      [0.3, 0.4, 0.5, 0.6, 0.7].flatMap((part) => originAt(timeline, part * timeline.end, { models })),
    )
    .filter(({ outlook }) => outlook.remaining);
  const wasExceeded = ({ outlook, timeline, past }) => timeline.found - past.found > outlook.remaining.quantile(0.95);
  console.log(
    `Remaining, from 30% to 70% of the test: given ${fallen.length} times; by the end of the test ${share(fallen, wasExceeded)} were over p95`,
  );
}
