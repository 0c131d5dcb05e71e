import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { sum } from '../../dist/src/core/numerics/arithmetic.js';
import { toTimeline } from '../../dist/src/core/timeline.js';

const readCsv = (path) => parse(readFileSync(path), { columns: true });

/** Whole projects: their reports, oldest first, and the known release dates by version. Times are epoch milliseconds. */
export function readProjects(folder) {
  return readCsv(join(folder, 'index.csv')).map((row) => {
    const datesFile = join(folder, `${row.project}.versions.csv`);
    const dates = existsSync(datesFile) ? readCsv(datesFile) : [];
    const reports = readCsv(join(folder, `${row.project}.csv`)).map(({ created, resolved, versions, ...fields }) => ({
      ...fields,
      foundAt: Date.parse(created),
      resolvedAt: resolved ? Date.parse(resolved) : null,
      versions: versions ? versions.split('|') : [],
    }));
    return {
      name: row.project,
      group: row.group,
      ecosystem: row.ecosystem,
      fixedOnly: row.fixed_only === 'yes',
      versionMeaning: row.version_meaning,
      from: Date.parse(row.observed_from),
      until: Date.parse(row.observed_until),
      reports: reports.sort((a, b) => a.foundAt - b.foundAt),
      dates: new Map(dates.map(({ version, release_date: date }) => [version, Date.parse(date)])),
    };
  });
}

/** Every version that has a date or one of these reports, in the form of a parsed context's other releases. */
export function releasesOf({ dates }, reports) {
  const found = new Map([...dates.keys()].map((version) => [version, []]));
  for (const { foundAt, versions } of reports) {
    for (const version of versions) (found.get(version) ?? found.set(version, []).get(version)).push(foundAt);
  }
  return [...found].map(([version, times]) => ({ version, releasedAt: dates.get(version) ?? null, found: times }));
}

/** Names the system that a set comes from: several sets hold the same failures on different clocks. */
export function systemOf(name) {
  return name.replace(/^(musa-.*?)(g|-hourly)$/, '$1').replace(/^(ntds|tandem|flight-dynamics|csfrat)-.*/, '$1');
}

/** Test-clock sets as timelines. One that records effort is read on both of its clocks. */
export function readClassicSets(folder) {
  const files = readdirSync(folder).filter((file) => /\.(times|counts)\.csv$/.test(file));
  return files.sort().flatMap((file) => {
    const [name, shape] = file.split('.');
    const rows = readCsv(join(folder, file));
    const set = (history) => ({ group: systemOf(name), timeline: toTimeline(history) });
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
