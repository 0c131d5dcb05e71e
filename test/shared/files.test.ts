import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { createClassifier } from '../../src/core/defects/rules.js';
import { toTimeline } from '../../src/core/timeline.js';
import { summariseRows } from '../../src/formats/tables/read-file.js';
import { sharedPath } from '../support/shared.js';
import { readHistory, readIssues, refusal } from '../unit/files/support.js';

const read = (...path) => readFileSync(sharedPath(...path));
const index = JSON.parse(read('exports', 'index.json').toString());
const instantOf = ({ iso }) => Date.parse(iso.includes('T') && !iso.endsWith('Z') ? `${iso}Z` : iso);

const ENCODINGS = { 'utf-8': 'utf-8', cp932: 'shift_jis' };
const SEPARATORS = { ',': 'comma', ';': 'semicolon' };
const REFUSALS = {
  'azure-devops-default-columns.csv': /no column with the creation date.*"Work Item Type".*add Created Date/,
  'redmine-ru.csv': /no column with the creation date\. "Обновлено" is the last change.*"Трекер".*All columns/,
  'mantis-ru-damaged.csv': /^row 2: has unbalanced quotes, so the file is damaged/,
};

describe('the exports', () => {
  const readable = index.filter(({ file, tracker }) => !(file in REFUSALS) && tracker !== 'SFRAT');

  test.each(readable)('$file gives what the index says', async (entry) => {
    const { rows, ignored, issues, layout } = await readIssues(read('exports', entry.file));
    expect(rows.length + ignored.length).toBe(entry.rows);
    expect(layout).toMatchObject({
      encoding: ENCODINGS[entry.encoding],
      separator: SEPARATORS[entry.separator] ?? null,
      mapping: { createdAt: entry.created_column },
    });

    const created = issues.map(({ createdAt }) => createdAt);
    expect(Math.min(...created)).toBe(instantOf(entry.earliest_created));
    expect(Math.max(...created)).toBe(instantOf(entry.latest_created));

    // The index counts bugs before the resolution rules.
    const unresolved = rows.map(({ row, issue }) => ({ row, issue: { ...issue, resolution: null } }));
    expect(summariseRows(unresolved, createClassifier({})).defects).toBe(entry.bug_rows);
  });

  test.each(Object.entries(REFUSALS))('%s is refused with its cause', async (file, cause) => {
    expect(await refusal(read('exports', file))).toMatch(cause);
  });

  test.each(index.filter(({ failures }) => failures))('$file has $failures failures', async ({ file, failures }) => {
    expect(toTimeline(await readHistory(read('exports', file))).found).toBe(failures);
  });

  const { file, sheets } = index.find((entry) => entry.sheets);
  test('the SFRAT sheet DATA13, whose clock runs back, is refused at that row', async () => {
    expect(await refusal(read('exports', file), { sheet: 'DATA13' })).toMatch(/^row 59, column "T": .* is less than/);
  });

  test.each(Object.entries(sheets).filter(([sheet]) => sheet !== 'DATA13'))(
    'the SFRAT sheet %s is read',
    async (sheet, { header, rows }) => {
      const history = await readHistory(read('exports', file), { sheet });
      expect(history.kind).toBe(header.includes('IF') ? 'intervals' : 'counts');
      expect(history.intervals ?? history.counts).toHaveLength(rows);
    },
  );
});

test('each history has the bugs that its index counts, at the times written', async () => {
  for (const { file, bugs } of parse(read('histories', 'index.csv'), { columns: true })) {
    const { issues } = await readIssues(read('histories', file));
    const written = parse(read('histories', file), { columns: true });
    expect([file, issues.length]).toEqual([file, Number(bugs)]);
    expect(issues.map(({ key, createdAt }) => `${key} ${createdAt}`).join()).toBe(
      written.map(({ id, created }) => `${id} ${Date.parse(created)}`).join(),
    );
  }
});

test.each(readdirSync(sharedPath('classic')).filter((name) => /\.(times|counts)\.csv$/.test(name)))(
  '%s has the failures and span of its rows',
  async (file) => {
    const rows = parse(read('classic', file), { columns: true, cast: true });
    const sum = (valueOf) => rows.reduce((total, row) => total + valueOf(row), 0);
    const { found, end } = toTimeline(await readHistory(read('classic', file)));
    expect(found).toBe(sum((row) => row.failure ?? row.count));
    expect(end).toBeCloseTo(
      sum((row) => row.interval ?? row.effort ?? row.length),
      6,
    );
  },
);
