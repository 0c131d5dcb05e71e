import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify';
import type { ListedDefect } from './defect.schemas.js';

const COLUMNS: (keyof ListedDefect)[] = [
  'key',
  'title',
  'url',
  'type',
  'labels',
  'severity',
  'priority',
  'affectedVersions',
  'fixVersions',
  'components',
  'state',
  'resolution',
  'foundAt',
  'resolvedAt',
];

/** Safe to open in a spreadsheet: a leading ' keeps text from running as a formula, and the BOM marks it as UTF-8. */
export function defectCsv(defects: AsyncIterable<ListedDefect>): Readable {
  const csv = stringify({
    columns: COLUMNS,
    header: true,
    bom: true,
    escape_formulas: true,
    // Some locales split a line at semicolons or tabs, which could start a new cell with a formula.
    quoted_match: /[;\t\r]/,
    record_delimiter: 'windows',
    cast: { object: (list) => Object.values(list).join(', ') },
  });
  return Readable.from(defects)
    .on('error', (error) => csv.destroy(error))
    .pipe(csv);
}
