import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { sum } from '../../dist/src/core/numerics/arithmetic.js';
import { DAY_MS } from '../../dist/src/core/time.js';
import { toTimeline } from '../../dist/src/core/timeline.js';

const readCsv = (path) => parse(readFileSync(path), { columns: true });

/** These four share their releases, and so count as one project. */
const HADOOP = ['hadoop', 'hdfs', 'mapreduce', 'yarn'];

/** Tracker histories, with times in days since 1970. */
export function readTrackerHistories(folder) {
  return readCsv(join(folder, 'index.csv')).map((row) => ({
    group: HADOOP.includes(row.project) ? 'hadoop' : row.project,
    endless: row.kind === 'project',
    finished: row.finished === 'yes',
    observedUntil: Date.parse(row.observed_until) / DAY_MS,
    reports: readCsv(join(folder, row.file))
      .map(({ created, severity, resolution }) => ({ day: Date.parse(created) / DAY_MS, severity, resolution }))
      .sort((a, b) => a.day - b.day),
  }));
}

/** Names the system that a set comes from: several sets hold the same failures on different clocks. */
function systemOf(name) {
  return name.replace(/^(musa-.*?)(g|-hourly)$/, '$1').replace(/^(ntds|tandem|flight-dynamics|csfrat)-.*/, '$1');
}

/** Test-clock sets as timelines. One that records effort is read on both of its clocks. */
export function readClassicSets(folder) {
  const files = readdirSync(folder).filter((file) => /\.(times|counts)\.csv$/.test(file));
  return files.sort().flatMap((file) => {
    const [name, shape] = file.split('.');
    const rows = readCsv(join(folder, file));
    const set = (history) => ({ group: systemOf(name), timeline: toTimeline(history), onEffort: 'effort' in history });
    const column = (field, from = rows) => from.map((row) => Number(row[field]));
    if (shape === 'times') {
      const intervalsWhere = (failure) =>
        column(
          'interval',
          rows.filter((row) => row.failure === failure),
        );
      return set({ kind: 'intervals', intervals: intervalsWhere('1'), quietTail: sum(intervalsWhere('0')) });
    }
    const clocks = [{ lengths: column('length') }, ...('effort' in rows[0] ? [{ effort: column('effort') }] : [])];
    return clocks.map((clock) => set({ kind: 'counts', counts: column('count'), ...clock }));
  });
}

const NOT_A_DEFECT = /duplicate|invalid|not a|cannot reproduce|incomplete|works ?for ?me/i;
const SERIOUS = /blocker|critical|P1|P2/i;

/** The ways in which a team may count a history, each as the days of the reports that it keeps. */
export function viewsOf({ reports }, random) {
  const daysOf = (keep) => reports.filter(keep).map(({ day }) => day);
  const share = 0.1 + 0.4 * random();
  return {
    all: daysOf(() => true),
    valid: daysOf(({ resolution }) => !NOT_A_DEFECT.test(resolution)),
    serious: daysOf(({ severity }) => SERIOUS.test(severity)),
    thinned: daysOf(() => random() < share),
  };
}

export function trackerTimeline(days, observedUntil) {
  const times = days.filter((day) => day <= observedUntil).map((day) => day - days[0]);
  return { kind: 'timestamps', found: times.length, end: observedUntil - days[0], times, startMs: days[0] * DAY_MS };
}
