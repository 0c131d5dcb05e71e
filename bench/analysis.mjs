// Times a whole analysis (every model, its intervals and the forecast) on the built package.
//   node bench/analysis.mjs
// The classic data sets are read from ../shared, beside the checkout.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { analyze } from 'faultcast';

const CLASSIC = join(import.meta.dirname, '../../shared/classic');
const LARGE = 100_000;
const OTHER_RELEASES = 20;
const DAY_MS = 86_400_000;

function classicHistories() {
  return readdirSync(CLASSIC)
    .filter((file) => /\.(times|counts)\.csv$/.test(file))
    .map((file) => {
      const rows = parse(readFileSync(join(CLASSIC, file)), { columns: true, cast: true });
      if (file.endsWith('.counts.csv'))
        return { kind: 'counts', counts: rows.map((row) => row.count), lengths: rows.map((row) => row.length) };
      const intervals = rows.filter((row) => row.failure).map((row) => row.interval);
      return { kind: 'intervals', intervals, quietTail: rows.find((row) => !row.failure)?.interval };
    });
}

/** Days on which the defects of a rising and falling history are found. The golden ratio scatters them evenly. */
function largeDays() {
  return Array.from(
    { length: LARGE },
    (_, index) => 400 * (-Math.log(1 - 0.95 * (((index + 1) * 0.6180339887) % 1))) ** 0.7,
  );
}

const LARGE_HISTORIES = {
  timestamps() {
    const dateOf = (day) => new Date(Date.UTC(2020, 0, 1) + day * DAY_MS).toISOString();
    return { kind: 'timestamps', found: largeDays().map(dateOf), asOf: dateOf(870) };
  },
  intervals() {
    const days = largeDays().sort((a, b) => a - b);
    return { kind: 'intervals', intervals: days.map((day, index) => day - (days[index - 1] ?? 0)) };
  },
};

/** A release a month after it shipped, and 20 earlier ones. They are two months apart, and each has 250 defects in all. */
function releaseInContext(run) {
  const dateOf = (day) => new Date(Date.UTC(2020, 0, 1) + day * DAY_MS).toISOString();
  const now = 60 * OTHER_RELEASES + 60;
  const releases = Array.from({ length: OTHER_RELEASES + 1 }, (_, place) => {
    const share = (index) => ((index + 1 + run + place) * 0.6180339887) % 1;
    const days = Array.from({ length: 250 }, (_, index) => 60 * place + 40 * (-Math.log(1 - share(index))) ** 0.7);
    const found = days.filter((day) => day <= now).map(dateOf);
    return { version: `${place + 1}.0`, releaseDate: dateOf(60 * place + 30), found };
  });
  const { found, ...own } = releases.pop();
  return [{ kind: 'timestamps', found, asOf: dateOf(now) }, { context: { ...own, otherReleases: releases } }];
}

function timed(history, options) {
  const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
  analyze(history, options);
  const { user, system } = process.cpuUsage(cpuBefore);
  return { ms: performance.now() - started, cpuMs: (user + system) / 1000 };
}

function report(name, value, unit, target) {
  const verdict = target === undefined ? '' : `target ${target} ${unit}${value > target ? '  MISSED' : ''}`;
  console.log(`${name.padEnd(44)}${value.toFixed(1).padStart(8)} ${unit}  ${verdict}`.trimEnd());
  if (value > target) process.exitCode = 1;
}

function benchClassic() {
  if (!existsSync(CLASSIC)) return console.log(`classic sets: skipped, since ${CLASSIC} is missing`);
  const runs = classicHistories().map((history) => timed(history));
  const sorted = (field) => runs.map((run) => run[field]).sort((a, b) => a - b);
  report(`${runs.length} classic sets: median, first pass`, sorted('ms')[runs.length >> 1], 'ms', 55);
  report('  CPU time, compiler threads included', sorted('cpuMs')[runs.length >> 1], 'ms');
  report('  slowest', sorted('ms').at(-1), 'ms');
}

function benchContext() {
  const times = Array.from({ length: 41 }, (_, run) => timed(...releaseInContext(run)).ms).sort((a, b) => a - b);
  report(`a release with ${OTHER_RELEASES} others: median`, times[times.length >> 1], 'ms', 80);
}

/** Each runs in a process of its own, so that it starts cold and the peak memory is its own. */
function benchLarge(kind) {
  const { ms, cpuMs, megabytes } = JSON.parse(
    execFileSync(process.execPath, [import.meta.filename, kind], { encoding: 'utf8' }),
  );
  report(`${LARGE.toLocaleString('en-US')} ${kind}`, ms, 'ms', 1000);
  report('  CPU time, compiler threads included', cpuMs, 'ms');
  report('  peak memory of the process', megabytes, 'MB', 200);
}

const [kind] = process.argv.slice(2);
if (kind) {
  console.log(JSON.stringify({ ...timed(LARGE_HISTORIES[kind]()), megabytes: process.resourceUsage().maxRSS / 1024 }));
} else {
  benchClassic();
  benchContext();
  Object.keys(LARGE_HISTORIES).forEach(benchLarge);
}
