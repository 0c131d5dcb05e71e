// Reads and classifies a made-up Jira export of 100,000 rows, saved in several ways. Run `npm run build` first.
import { stringify } from 'csv-stringify/sync';
import { DateTime } from 'luxon';
import writeWorkbook from 'write-excel-file/node';
import { createClassifier } from '../dist/src/core/defects/rules.js';
import { readDefectFile, summariseRows } from '../dist/src/formats/tables/read-file.js';

const ROWS = 100_000;
const TARGET_SECONDS = 2;
const START = Date.UTC(2016, 0, 1);
const STEP_MS = 47 * 60_000;

const issues = (spell) =>
  Array.from({ length: ROWS }, (_, index) => {
    const isOpen = index % 7 === 0;
    return {
      Summary: `Saving a "draft" fails, case ${index}`,
      'Issue key': `KT-${index + 1}`,
      'Issue id': 10_000 + index,
      'Issue Type': index % 4 === 0 ? 'Story' : 'Bug',
      Status: isOpen ? 'Open' : 'Closed',
      Priority: ['Highest', 'High', 'Medium', 'Low'][index % 4],
      Resolution: isOpen ? '' : 'Fixed',
      Created: spell(START + index * STEP_MS),
      Updated: spell(START + (index + 90) * STEP_MS),
      Resolved: isOpen ? '' : spell(START + (index + 60) * STEP_MS),
      Labels: `team-${index % 9}`,
      'Affects Version/s': `${Math.floor(index / 5000)}.0`,
    };
  });

const iso = (instant) => new Date(instant).toISOString();
const jira = (instant) => DateTime.fromMillis(instant, { zone: 'UTC', locale: 'en-US' }).toFormat('dd/MMM/yy h:mm a');
const csv = (rows) => stringify(rows, { header: true });

function workbook() {
  const rows = issues((instant) => ({ value: new Date(instant), format: 'yyyy-mm-dd hh:mm' }));
  return writeWorkbook([Object.keys(rows[0]), ...rows.map(Object.values)]).toBuffer();
}

const files = [
  ['CSV, ISO times', () => csv(issues(iso))],
  ['CSV, Jira times in Europe/Warsaw', () => csv(issues(jira)), { timeZone: 'Europe/Warsaw' }],
  ['CSV under a title row', () => `Open bugs\n\n${csv(issues(iso))}`],
  ['JSON', () => JSON.stringify(issues(iso))],
  ['xlsx', workbook],
];

console.log(`${ROWS} rows of 12 columns; the target is about ${TARGET_SECONDS} s of CPU.`);
for (const [name, make, options] of files) {
  const bytes = Buffer.from(await make());
  const before = process.cpuUsage();
  const { rows } = await readDefectFile(bytes, options);
  const { defects } = summariseRows(rows, createClassifier({}));
  const { user, system } = process.cpuUsage(before);
  const megabytes = (bytes.length / 1e6).toFixed(1);
  console.log(`${name}: ${((user + system) / 1e6).toFixed(2)} s of CPU, ${megabytes} MB, ${defects} defects`);
}
