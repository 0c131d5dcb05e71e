import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { accuracyOf, poissonBands } from '../../dist/src/core/backtest/scoring.js';
import { parseContext } from '../../dist/src/core/forecast/context.js';
import { countQuantiles } from '../../dist/src/core/forecast/forecast.js';
import { LEARNED } from '../../dist/src/core/forecast/learned.js';
import { outlookOf } from '../../dist/src/core/forecast/outlook.js';
import { countUpTo, sum } from '../../dist/src/core/numerics/arithmetic.js';
import { isoOf } from '../../dist/src/core/time.js';
import { toTimeline } from '../../dist/src/core/timeline.js';
import { systemOf } from './data.mjs';

const FOLDS = 5;

/** The groups, dealt out from the largest, so that no fold takes two of the big ones. */
export function foldsOf(projects, sets) {
  const bySize = projects.toSorted((a, b) => b.reports.length - a.reports.length);
  const groups = [...new Set([...bySize, ...sets].map(({ group }) => group))];
  return Array.from({ length: FOLDS }, (_, fold) => groups.filter((_, index) => index % FOLDS === fold));
}

const iso = (seconds) => isoOf(1000 * seconds);
const share = (items, holds) => `${((100 * items.filter(holds).length) / items.length).toFixed(1)}%`;
const releaseOf = ({ version, released }) => ({ version, releaseDate: released && iso(released) });
const contextOf = ({ own, others }) => ({
  ...releaseOf(own),
  otherReleases: others.map((other) => ({ ...releaseOf(other), found: other.times.map(iso) })),
});

function forecastBy(models, history, horizon, context, delay = 0) {
  const outlook = outlookOf(toTimeline(history), parseContext(context), models);
  const remaining = outlook?.remaining && countQuantiles(outlook.remaining);
  return outlook && { next: countQuantiles(outlook.next(horizon, delay)), remaining };
}

const DAY_SECONDS = 86_400;

/** Adds all that the release was ever to have reported. */
function withReports({ releases, until }, trials) {
  return trials.map((trial) => ({
    ...trial,
    until,
    times: releases.find(({ version }) => version === trial.own.version).times,
  }));
}

function outcomeOf({ times }, asOf, horizon, delay = 0) {
  const countIn = (from, to) => countUpTo(times, asOf + to * DAY_SECONDS) - countUpTo(times, asOf + from * DAY_SECONDS);
  const found = times.filter((time) => time <= asOf);
  return {
    asOf,
    horizon,
    delay,
    found,
    actual: countIn(delay, delay + horizon),
    recent: (horizon / 30) * countIn(-30, 0),
  };
}

function overDays(trials, horizon) {
  const observed = trials.filter(({ asOf, until }) => asOf + horizon * DAY_SECONDS <= until);
  return observed.map((trial) => ({ ...trial, ...outcomeOf(trial, trial.asOf, horizon) }));
}

function askedBefore(trials, days) {
  const shipDays = trials.filter(({ moment }) => moment === 'ship day');
  return shipDays.map((trial) => ({
    ...trial,
    ...outcomeOf(trial, trial.asOf - days * DAY_SECONDS, trial.horizon, days),
  }));
}

function figuresOf(trials) {
  const ours = accuracyOf(trials);
  return {
    cases: ours.trials,
    score: ours.score.toFixed(3),
    '90% holds': `${(100 * ours.coverage).toFixed(1)}%`,
    'over p95': share(trials, ({ quantiles, actual }) => actual > quantiles.p95),
  };
}

function nextFigures(runs) {
  const given = runs.filter(({ forecast }) => forecast);
  const figures = figuresOf(given.map(({ forecast, actual }) => ({ quantiles: forecast.next, actual })));
  const naive = accuracyOf(given.map(({ recent, actual }) => ({ quantiles: poissonBands(recent), actual })));
  return { ...figures, 'score / naive': (figures.score / naive.score).toFixed(3) };
}

function remainingFigures(runs) {
  const isGiven = ({ forecast }) => forecast?.remaining;
  const trials = runs.filter(isGiven).map(({ forecast, left }) => ({ quantiles: forecast.remaining, actual: left }));
  return { given: share(runs, isGiven), ...figuresOf(trials) };
}

function printTable(title, figuresFor, rows) {
  console.log(`\n${title}`);
  console.table(Object.fromEntries(Object.entries(rows).map(([name, runs]) => [name, figuresFor(runs)])));
}

function groupedBy(field, runs) {
  const names = [...new Set(runs.map((run) => run[field]))];
  return Object.fromEntries(names.map((name) => [name, runs.filter((run) => run[field] === name)]));
}

/** Scores the trials of DATA/checks, each by the constants that were trained without its group. */
export async function printFigures(data, modelsWithout) {
  const load = (file) => import(pathToFileURL(resolve(data, file)).href);
  const { readProjects, releaseTrials, projectTrials } = await load('checks/releases.mjs');
  const { publishedTrials, simulatedTrials } = await load('checks/campaigns.mjs');
  const { sharedSets, classicFigures } = await load('backtest.mjs');
  const run = (trials, contextFor = () => undefined) =>
    trials.map((trial) => {
      const history = { kind: 'timestamps', found: trial.found.map(iso), asOf: iso(trial.asOf) };
      const models = modelsWithout.get(trial.group) ?? LEARNED;
      return { ...trial, forecast: forecastBy(models, history, trial.horizon, contextFor(trial), trial.delay) };
    });

  const projects = readProjects(join(data, 'projects'));
  const [moments, steps] = [
    projects.flatMap((project) => withReports(project, releaseTrials(project))),
    projects.flatMap(projectTrials),
  ];
  const [releases, alone, whole] = [run(moments, contextOf), run(moments), run(steps)];
  printTable('The next 90 days', nextFigures, {
    ...groupedBy('moment', releases),
    'ship day, asked 30 days before': run(askedBefore(moments, 30), contextOf),
    'ship day, asked 120 days before': run(askedBefore(moments, 120), contextOf),
    'all moments, next 30 days': run(overDays(moments, 30), contextOf),
    'all moments, next 365 days': run(overDays(moments, 365), contextOf),
    'outside Apache': releases.filter(({ ecosystem }) => ecosystem !== 'apache'),
    'releases without context': alone,
    'whole project': whole,
    'whole project, declared': run(steps, () => ({ wholeProject: true })),
  });
  printTable('Releases by ecosystem', nextFigures, groupedBy('ecosystem', releases));
  printTable('Whole projects by ecosystem', nextFigures, groupedBy('ecosystem', whole));
  const calm = releases.filter(({ forecast }) => forecast.next.p95 <= 5);
  console.log(`"At most 5 more" was said ${calm.length} times and wrong in ${share(calm, ({ actual }) => actual > 5)}`);

  const campaign = () => ({ campaign: true });
  const sets = sharedSets().map((set) => ({ ...set, group: systemOf(set.name) }));
  // The sets share one random sequence, so a set's trials are those that it adds to the sets before it.
  const published = (days) =>
    sets.flatMap(({ group }, index) => {
      const [before, after] = [index, index + 1].map((count) => publishedTrials(sets.slice(0, count), days));
      return after.slice(before.length).map((trial) => ({ ...trial, group }));
    });
  const [declared, undeclared] = [run(simulatedTrials(), campaign), run(simulatedTrials())];
  printTable('Campaigns', nextFigures, {
    'published, over 30 days': run(published(30), campaign),
    'published, over 180 days': run(published(180), campaign),
    simulated: declared,
    'simulated, not declared, up to six weeks': undeclared.filter(({ days }) => days <= 42),
  });
  const [hasEnded, isPastPeak] = [({ left }) => left !== null, (trial) => trial.share >= 0.8];
  printTable('Remaining', remainingFigures, {
    'releases that ended': releases.filter(hasEnded),
    'the same without context': alone.filter(hasEnded),
    'simulated campaigns': declared.filter(isPastPeak),
    'the same, not declared': undeclared.filter(isPastPeak),
  });

  const bySet = sets.map((set) => {
    const analyze = (history, { horizon }) => ({
      forecast: forecastBy(modelsWithout.get(set.group), history, horizon),
    });
    return classicFigures(analyze, [set]).map(({ value }) => value);
  });
  const total = (valueOf) => sum(bySet.filter(([cases]) => cases > 0).map((row) => row[0] * valueOf(row)));
  const overNaive = total(([, score]) => score) / total(([, score, ratio]) => score / ratio);
  const holds = total((row) => row[4]) / total(() => 1);
  console.log(
    `On their own clocks: ${total(() => 1)} cases, score / naive ${overNaive.toFixed(3)}, 90% holds ${holds.toFixed(3)}`,
  );
}
