import { Command } from 'commander';
import { loadHistoryFile, withHistoryFileOptions } from '../../../src/cli/support/history-file.js';
import { scratchFile } from '../../support/cli.js';
import { at, lines } from './support.js';

const BUGS = lines(
  'id,type,priority,seen,resolved',
  '1,Bug,Blocker,2026-01-05 09:00,2026-02-01 09:00',
  '1,Bug,Blocker,2026-01-05 09:00,2026-02-01 09:00',
  '2,Task,Low,2026-01-06 09:00,2026-03-01 09:00',
  '3,Bug,Low,2026-01-10 23:30,',
  '4,Bug,,2026-01-11 00:30,',
);

function load(content, ...flags) {
  const command = withHistoryFileOptions(new Command().exitOverride()).parse(flags, { from: 'user' });
  return loadHistoryFile(scratchFile('bugs.csv', content), command.opts());
}

test('observation ends at the latest instant in the file, and the notes account for each row', async () => {
  const { history, defects, notes } = await load(BUGS, '--map', 'createdAt=seen');
  expect(history).toMatchObject({ kind: 'timestamps', asOf: '2026-03-01T09:00:00.000Z' });
  expect(defects).toMatchObject([{ open: false, severity: 'blocker' }, { open: true }, { severity: null }]);
  expect(notes.join('\n')).toMatch(/createdAt from "seen"[^]*Rows: 5, of which defects: 3[^]*type is Task \(row 4\)/);
});

test('--as-of rewinds to the end of that day in the time zone', async () => {
  const flags = ['--map', 'createdAt=seen', '--as-of', '2026-01-10', '--time-zone', 'Asia/Tokyo'];
  const { history, defects } = await load(BUGS, ...flags);
  expect(history).toMatchObject({ asOf: '2026-01-10T14:59:59.999Z' });
  expect(defects).toMatchObject([
    { foundAt: at('2026-01-05T00:00'), open: true, resolvedAt: null, severity: 'blocker' },
    { foundAt: at('2026-01-10T14:30'), open: true, resolvedAt: null, severity: 'minor' },
  ]);
});

test('--rules changes what counts, and names its own faults', async () => {
  const withRules = (text) => load(BUGS, '--map', 'createdAt=seen', '--rules', scratchFile('rules.yaml', text));
  expect((await withRules('countTypes: [Task]')).defects).toHaveLength(4);
  await expect(withRules('{ "countTypes": "Task" }')).rejects.toThrow(/rules\.yaml: countTypes/);
  await expect(withRules('countTypes: [A]\ncountTypes: [B]')).rejects.toThrow(/line 2: this key is given twice$/);
  expect((await withRules('---\n# countTypes: [Task]\n')).defects).toHaveLength(3);
});

test('an interval table has no defects and takes no --as-of', async () => {
  const table = lines('interval', '3', '5');
  expect(await load(table)).toMatchObject({ history: { kind: 'intervals', intervals: [3, 5] }, defects: null });
  await expect(load(table, '--as-of', '2026-01-01')).rejects.toThrow('--as-of: does not apply');
});

test('a header alone is refused', async () => {
  await expect(load(lines('id,created'))).rejects.toThrow('no issues');
});
