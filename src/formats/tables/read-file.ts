import { historySchema, type History } from '../../core/history.js';
import { InputError, parseInput } from '../../core/input-error.js';
import { readCsv } from './csv.js';
import { decodeText } from './decode.js';
import { failureColumns, readFailureTable, type HistoryReading } from './failure-table.js';
import { readIssueTable, type IssueReading } from './issue-table.js';
import { isObject, jsonTable, looksLikeJson, parseJson } from './json.js';
import type { ReadOptions } from './options.js';
import { MAX_UNPACKED_BYTES, sourceOf, type Source, type Table } from './table.js';
import { listsVersions } from './version-columns.js';

export { checkNotInFuture } from './future-dates.js';
export type { ReadOptions } from './options.js';
export { summariseRows } from './summary.js';

export type FileReading = IssueReading | HistoryReading;

const ZIP_START = '504b0304';
const UNREADABLE_STARTS = [
  ['d0cf11e0', 'an old .xls workbook, or one with a password. Save it as xlsx or CSV, without a password'],
  ['1f8b', 'compressed with gzip. Unpack it first'],
  ['25504446', 'a PDF. Export the issues as CSV'],
];
const LISTS_VERSIONS =
  'The file lists versions and their release dates, not defects. Import it as versions (--versions). If its rows are defects, name their date in mapping.createdAt (--map).';

/** Reads a tracker's export, a hand-kept sheet, a list of dates, or an interval or count table. */
export async function readDefectFile(bytes: Buffer, options: ReadOptions = {}): Promise<FileReading> {
  const content = await openFile(bytes, options);
  if ('history' in content) {
    const layout = { ...content.source, dateOrder: null, timeZone: null, columns: [], mapping: {} };
    return { kind: 'history', history: content.history, layout };
  }
  if (content.columns.length === 0) throw new InputError('The file lists no issues.');
  const mapping = failureColumns(content, options.mapping);
  if (mapping) return readFailureTable(content, mapping, options);
  if (!options.mapping?.createdAt && listsVersions(content)) {
    throw new InputError(LISTS_VERSIONS, [{ path: 'versions', message: LISTS_VERSIONS }]);
  }
  return readIssueTable(content, options);
}

/** The names to offer for a mapping, which can be had from a file that `readDefectFile` refuses. */
export async function readColumns(bytes: Buffer, options: ReadOptions = {}): Promise<string[]> {
  const content = await openFile(bytes, options);
  return 'history' in content ? [] : [...new Set(content.columns)];
}

export async function openFile(
  bytes: Buffer,
  options: ReadOptions,
): Promise<Table | { history: History; source: Source }> {
  if (bytes.length > MAX_UNPACKED_BYTES) {
    throw new InputError(`The file is larger than ${MAX_UNPACKED_BYTES / 1024 ** 2} MB. Export fewer fields.`);
  }
  const start = bytes.toString('hex', 0, 4);
  if (start === ZIP_START) return (await import('./xlsx.js')).readXlsx(bytes, options);
  const unreadable = UNREADABLE_STARTS.find(([mark]) => start.startsWith(mark));
  if (unreadable) throw new InputError(`The file is ${unreadable[1]}.`);

  const { text: decoded, encoding, notes } = decodeText(bytes, options.encoding);
  const text = withoutCodeFence(decoded);
  checkIsPlainText(text);
  if (!looksLikeJson(text)) return readCsv(text, sourceOf('csv', { encoding, notes }), options);

  const source = sourceOf('json', { encoding, notes });
  const document = parseJson(text);
  const [{ value }] = document.values;
  const isHistory = isObject(value) && historySchema.options.some(({ shape }) => shape.kind.value === value.kind);
  return isHistory ? { history: parseInput(historySchema, value), source } : jsonTable(document, source);
}

/** Text that was copied from a README or a chat keeps its fence. */
function withoutCodeFence(text: string): string {
  if (!text.startsWith('```')) return text;
  return text
    .replace(/^```.*/, '')
    .trimEnd()
    .replace(/```$/, '');
}

function checkIsPlainText(text: string): void {
  const head = text.slice(0, 2000);
  if (/^\s*<(?:[?!]|html|table|rss|meta|head)/i.test(head)) {
    throw new InputError('The file is HTML or XML, perhaps a sign-in page. Export the issues as CSV, xlsx or JSON.');
  }
  if (head.replace(/\P{Cc}|\s/gu, '').length > head.length / 20) {
    throw new InputError('The file is not text. CSV, TSV, xlsx, JSON and JSON Lines can be read.');
  }
}
