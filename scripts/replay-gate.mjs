// Replays gates over real releases, each time from what was known then, and counts how often the first `ready` was wrong.
//   node scripts/replay-gate.mjs FOLDER [--releases N] [--dates] [--json]
// FOLDER holds whole projects, as scripts/forecast/data.mjs reads them. --releases is the most to take from each (20).
// --dates checks the forecast of when a gate will pass instead.
import { parseArgs } from 'node:util';
import { NOTICE_DAYS } from '../dist/src/core/forecast/context.js';
import { FEWEST_DEFECTS } from '../dist/src/core/forecast/outlook.js';
import { LEVELS } from '../dist/src/core/forecast/quantiles.js';
import { coveredBy } from '../dist/src/core/readiness/severity-share.js';
import { FURTHEST_DAYS } from '../dist/src/core/readiness/timing.js';
import { DAY_MS, isoDayOf } from '../dist/src/core/time.js';
import { assess, judgeOf, readReleases } from './replay/releases.mjs';

const RULES = {
  calm: { rule: 'new', days: 90, atMost: 5, confidence: 0.95 },
  usual: { rule: 'new', days: 30, atMost: 5, confidence: 0.9 },
  noCritical: { rule: 'new', days: 90, atMost: 0, confidence: 0.9, severity: 'critical' },
  fewEscapes: { rule: 'escapes', days: 90, atMost: 5, confidence: 0.9 },
  someEscapes: { rule: 'escapes', days: 90, atMost: 20, confidence: 0.9 },
  fewCriticalEscapes: { rule: 'escapes', days: 90, atMost: 2, confidence: 0.9, severity: 'critical' },
};
const DATED_RULES = {
  usual: RULES.usual,
  noneOpen: { rule: 'open', atMost: 0, severity: 'critical', unrated: 'ignore' },
  fewOpen: { rule: 'open', atMost: 5 },
};

const STEP_DAYS = 7;
/** Dates are asked for on these days after the tenth defect, each time with a target this far ahead. */
const ASKED_ON = [0, 91, 182];
const DAYS_TO_TARGET = 91;
const CHANCE_BANDS = [0, 0.1, 0.3, 0.5, 0.7, 0.9, 1];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { releases: { type: 'string', default: '20' }, dates: { type: 'boolean' }, json: { type: 'boolean' } },
});
const [folder] = positionals;
if (!folder || !(Number(flags.releases) >= 1)) {
  throw new Error('Usage: node scripts/replay-gate.mjs FOLDER [--releases N] [--dates] [--json]');
}

const shareOf = (items, holds) => ({ count: items.filter(holds).length, of: items.length });
const after = (instant, days) => instant + days * DAY_MS;
const every = (step, from, days) =>
  Array.from({ length: Math.floor(days / step) + 1 }, (_, index) => after(from, index * step));

/** The midnight after the tenth defect; NaN for a release that never had ten. */
const firstJudged = ({ defects }) => Math.ceil(defects[FEWEST_DEFECTS - 1]?.foundAt / DAY_MS) * DAY_MS;

/** Escapes are judged in the weeks up to ship day, and new defects for two years. The outcome must be on record. */
function momentsOf(release, rule) {
  const { releasedAt } = release.context;
  const isOnRecord = (from) => after(from, rule.days) <= release.until;
  if (rule.rule === 'new') return every(STEP_DAYS, firstJudged(release), FURTHEST_DAYS).filter(isOnRecord);
  const notice = NOTICE_DAYS - (NOTICE_DAYS % STEP_DAYS);
  return releasedAt !== null && isOnRecord(releasedAt) ? every(STEP_DAYS, after(releasedAt, -notice), notice) : [];
}

function verdictCases(release, rule, isReady) {
  const moments = momentsOf(release, rule);
  if (moments.length === 0) return [];
  const readyAt = moments.find((asOf) => isReady(rule, asOf));
  const from = rule.rule === 'escapes' ? release.context.releasedAt : readyAt;
  const came = release.defects.filter(({ foundAt }) => foundAt > from && foundAt <= after(from, rule.days));
  return [{ ready: readyAt !== undefined, broken: came.filter(coveredBy(rule)).length > rule.atMost }];
}

function verdictFigures(runs) {
  return {
    everReady: shareOf(runs, ({ ready }) => ready),
    wrongTheFirstTime: shareOf(
      runs.filter(({ ready }) => ready),
      ({ broken }) => broken,
    ),
  };
}

/** Open defects need no forecast, so they are counted for every day. */
function isFixedAt(release, rule, asOf) {
  const isOpen = ({ foundAt, open, resolvedAt }) => foundAt <= asOf && (open || resolvedAt > asOf);
  return release.defects.filter(isOpen).filter(coveredBy(rule)).length <= rule.atMost;
}

/** The days on which the gate failed: the dates and the chance given then, beside what happened. */
function datedCases(release, rule, isReady) {
  const passesAt = (asOf) => (rule.rule === 'open' ? isFixedAt(release, rule, asOf) : isReady(rule, asOf));
  const origins = ASKED_ON.map((days) => after(firstJudged(release), days));
  return origins.flatMap((asOf) => {
    if (!(after(asOf, FURTHEST_DAYS) <= release.until) || passesAt(asOf)) return [];
    const target = after(asOf, DAYS_TO_TARGET);
    const { verdict, timing } = assess(release, rule, asOf, { targetDate: isoDayOf(target) });
    if (verdict !== 'not-ready') return [];
    const days = every(rule.rule === 'open' ? 1 : STEP_DAYS, asOf, FURTHEST_DAYS);
    const readyAt = days.find(passesAt) ?? Infinity;
    return { timing, readyAt, passedOnTarget: passesAt(target) };
  });
}

function dateFigures(cases) {
  const byDate = Object.keys(LEVELS).map((level) => {
    const dated = cases.filter(({ timing }) => timing.readyDate[level] !== null);
    return [
      `ready by ${level}`,
      shareOf(dated, ({ timing, readyAt }) => readyAt <= Date.parse(timing.readyDate[level])),
    ];
  });
  const undated = cases.filter(({ timing }) => timing.readyDate.p50 === null);
  const byChance = CHANCE_BANDS.slice(1).map((upper, band) => {
    const bandOf = ({ timing }) => CHANCE_BANDS.slice(0, -1).findLastIndex((lower) => timing.target.chance >= lower);
    const inBand = cases.filter((each) => bandOf(each) === band);
    return [`passed when given ${CHANCE_BANDS[band]} to ${upper}`, shareOf(inBand, (each) => each.passedOnTarget)];
  });
  return Object.fromEntries([
    ...byDate,
    ['ready in two years, with no p50', shareOf(undated, ({ readyAt }) => readyAt < Infinity)],
    ...byChance,
  ]);
}

const [rules, casesOf, figuresOf] = flags.dates
  ? [DATED_RULES, datedCases, dateFigures]
  : [RULES, verdictCases, verdictFigures];
const cases = readReleases(folder, Number(flags.releases)).map((release) => {
  const isReady = judgeOf(release);
  return Object.values(rules).map((rule) => casesOf(release, rule, isReady));
});
const figures = Object.fromEntries(
  Object.keys(rules).map((name, index) => [name, figuresOf(cases.flatMap((byRule) => byRule[index]))]),
);

if (flags.json) {
  console.log(JSON.stringify(figures));
} else {
  for (const [name, rule] of Object.entries(rules)) {
    console.log(JSON.stringify(rule));
    for (const [figure, { count, of }] of Object.entries(figures[name])) {
      const share = of === 0 ? '' : `${((100 * count) / of).toFixed(1)}%`;
      console.log(`  ${figure.padEnd(32)} ${share.padStart(6)}  ${count} of ${of}`);
    }
  }
}
