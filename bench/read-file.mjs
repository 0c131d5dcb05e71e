// Reads and classifies a made-up Jira export of 100,000 rows, saved in several ways. Run `npm run build` first.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { stringify } from 'csv-stringify/sync';
import { DateTime } from 'luxon';
import writeWorkbook from 'write-excel-file/node';
import { createClassifier } from '../dist/src/core/defects/rules.js';
import { readDefectFile, summariseRows } from '../dist/src/formats/tables/read-file.js';

const ROWS = 100_000;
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

async function measure(name, options) {
  const bytes = readFileSync(0);
  const before = process.cpuUsage();
  const { rows } = await readDefectFile(bytes, options);
  const { defects } = summariseRows(rows, createClassifier({}));
  const { user, system } = process.cpuUsage(before);
  const cost = `${((user + system) / 1e6).toFixed(2)} s of CPU, peak ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`;
  return `${name}, ${(bytes.length / 1e6).toFixed(1)} MB: ${cost}, ${defects} defects\n`;
}

// Each file is written and read in processes of their own, so that reading starts cold and the peak memory is its own.
const [step, chosen] = process.argv.slice(2);
if (step) {
  const [name, make, options] = files.find(([other]) => other === chosen);
  process.stdout.write(await (step === 'write' ? make() : measure(name, options)));
} else {
  const run = (args, input) =>
    execFileSync(process.execPath, [import.meta.filename, ...args], { input, maxBuffer: Infinity });
  console.log(`${ROWS} rows of 12 columns`);
  for (const [name] of files) process.stdout.write(run(['read', name], run(['write', name])));
}
