// Replays gates over real bug histories, each time from the past alone, and counts how often `ready` was wrong.
//   node scripts/replay-gate.mjs FOLDER [--dates] [--json]
// FOLDER holds index.csv (file, kind, finished, observed_until) and a CSV (created, resolved, severity) for each history.
// --dates also checks the forecast of when the gate will pass.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { parse } from 'csv-parse/sync';
import { historyOf } from '../dist/src/core/defects/defect.js';
import { SEVERITIES } from '../dist/src/core/defects/severity.js';
import { FEWEST_DEFECTS } from '../dist/src/core/forecast/outlook.js';
import { assessReadiness, judgeRelease } from '../dist/src/core/readiness/assess.js';
import { parseRelease } from '../dist/src/core/readiness/evidence.js';
import { DAY_MS, isoDayOf } from '../dist/src/core/time.js';

const CALM = { rule: 'new', days: 90, atMost: 5, confidence: 0.95 };
const NO_CRITICAL = { rule: 'new', days: 90, atMost: 0, confidence: 0.9, severity: 'critical' };
const NONE_OPEN = { rule: 'open', atMost: 0, severity: 'critical' };
const STEP_DAYS = 30;
// Years of silence after a release has died are easy to get right, and would flatter the figures.
const STEPS = 25;
const QUIET_DAYS = 180;
const STEPS_TO_TARGET = 6;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { dates: { type: 'boolean' }, json: { type: 'boolean' } },
});
const [folder] = positionals;
if (!folder) throw new Error('Usage: node scripts/replay-gate.mjs FOLDER [--dates] [--json]');

const readCsv = (file) => parse(readFileSync(join(folder, file)), { columns: true });
const shareOf = (items, holds) => ({ count: items.filter(holds).length, of: items.length });

function readHistory({ file, kind, finished, observed_until: observedUntil }) {
  const defects = readCsv(file)
    .map(({ created, resolved, severity }) => ({
      foundAt: Date.parse(created),
      open: resolved === '',
      resolvedAt: resolved === '' ? null : Date.parse(resolved),
      severity: SEVERITIES.find((name) => name === severity.toLowerCase()) ?? null,
    }))
    .sort((a, b) => a.foundAt - b.foundAt);
  const first = Math.ceil(defects[FEWEST_DEFECTS - 1].foundAt / DAY_MS) * DAY_MS;
  const origins = Array.from({ length: STEPS }, (_, step) => first + step * STEP_DAYS * DAY_MS).filter(
    (asOf) => asOf + CALM.days * DAY_MS <= Date.parse(observedUntil),
  );
  return { defects, origins, ended: kind === 'release' && finished === 'yes' };
}

function releaseAt({ defects }, asOf) {
  const known = defects.filter(({ foundAt }) => foundAt <= asOf);
  return { history: historyOf(known, asOf), defects: known };
}

function replay(history, rule) {
  const covered = SEVERITIES.slice(0, SEVERITIES.indexOf(rule.severity) + 1);
  const counted = history.defects.filter(({ severity }) => !rule.severity || covered.includes(severity));
  const between = (from, to) => counted.filter(({ foundAt }) => foundAt > from && foundAt <= to).length;
  return history.origins.map((asOf) => {
    const { judgement } = judgeRelease(parseRelease(releaseAt(history, asOf)), { rules: [rule] });
    return {
      ready: judgement.verdict === 'ready',
      broken: between(asOf, asOf + rule.days * DAY_MS) > rule.atMost,
      quiet: between(asOf - QUIET_DAYS * DAY_MS, asOf) <= 1,
    };
  });
}

function verdictFigures(runs) {
  const all = runs.flat();
  const said = all.filter(({ ready }) => ready);
  const firsts = runs.flatMap((run) => run.find(({ ready }) => ready) ?? []);
  return {
    ready: shareOf(all, ({ ready }) => ready),
    wrong: shareOf(said, ({ broken }) => broken),
    wrongTheFirstTime: shareOf(firsts, ({ broken }) => broken),
  };
}

/** Of the days when the gate failed: the chance given for 180 days later, beside what the gate then said. */
function dateFigures(histories, rule) {
  const runs = histories.map((history) => replay(history, rule));
  const cases = histories.flatMap((history, index) =>
    history.origins.flatMap((asOf, step) => {
      const later = runs[index][step + STEPS_TO_TARGET];
      if (step % 3 !== 0 || !later || runs[index][step].ready) return [];
      const targetDate = isoDayOf(history.origins[step + STEPS_TO_TARGET]);
      const { timing } = assessReadiness(releaseAt(history, asOf), { rules: [rule] }, { targetDate });
      return { chance: timing.target.chance, passed: later.ready };
    }),
  );
  const bands = [0, 0.1, 0.3, 0.5, 0.7, 1];
  return Object.fromEntries(
    bands.slice(1).map((upper, index) => {
      const inBand = cases.filter(({ chance }) => chance >= bands[index] && chance < upper);
      return [`passedWhenGiven ${bands[index]} to ${upper}`, shareOf(inBand, ({ passed }) => passed)];
    }),
  );
}

const histories = readCsv('index.csv').map(readHistory);
const calm = histories.map((history) => replay(history, CALM));
const quietOrigins = calm.flat().filter(({ quiet }) => quiet);
const endedRuns = calm.filter((_, index) => histories[index].ended);
const figures = {
  calm: {
    ...verdictFigures(calm),
    readyWhenQuiet: shareOf(quietOrigins, ({ ready }) => ready),
    endedReleasesEverReady: shareOf(endedRuns, (run) => run.some(({ ready }) => ready)),
    ...(flags.dates && dateFigures(histories, CALM)),
  },
  noCritical: verdictFigures(histories.map((history) => replay(history, NO_CRITICAL))),
  ...(flags.dates && { noneOpen: dateFigures(histories, NONE_OPEN) }),
};

if (flags.json) {
  console.log(JSON.stringify(figures));
} else {
  const rules = { calm: CALM, noCritical: NO_CRITICAL, noneOpen: NONE_OPEN };
  for (const name of Object.keys(figures)) {
    console.log(JSON.stringify(rules[name]));
    for (const [figure, { count, of }] of Object.entries(figures[name])) {
      console.log(`  ${figure.padEnd(30)} ${((100 * count) / of).toFixed(1).padStart(5)}%  ${count} of ${of}`);
    }
  }
}
