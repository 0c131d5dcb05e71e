import { InputError } from '../../core/input-error.js';
import { tidy } from './grid.js';
import { checkRowCount, checkWidth, type IgnoredRow, type Row, type Source, type Table } from './table.js';

type JsonObject = Record<string, unknown>;

export interface JsonDocument {
  format: 'json' | 'jsonl';
  /** The one value of a JSON file, or each line's value under its line number. */
  values: { line: number; value: unknown }[];
}

const LIST_KEYS = ['issues', 'bugs', 'defects', 'items', 'value', 'workItems', 'nodes', 'records', 'results', 'data'];
const NAME_KEYS = ['name', 'title', 'value', 'nodes'];
const DEEPEST_NESTING = 5;

/** A CSV title such as `[Export] Bugs` starts with a bracket too. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(?:\/\/.*\s+)?(?:\{\s*["}]|\[\s*(?:[[{"\]]|\d[\d.]*\s*[,\]]))/.test(text);
}

export function parseJson(text: string): JsonDocument {
  try {
    return { format: 'json', values: [{ line: 1, value: JSON.parse(text) }] };
  } catch (error) {
    // `gh api --paginate` prints one array after another.
    const pages = tryParse(`[${text.replace(/(?<=\})\s*\]\s*\[\s*(?=\{\s*")/g, '],[')}]`);
    if (Array.isArray(pages) && pages.every(Array.isArray)) {
      return { format: 'json', values: [{ line: 1, value: pages }] };
    }
    const lines = text.split(/\r\n?|\n/);
    if (tryParse(lines.find((line) => line.trim()) ?? '') !== undefined) return parseLines(lines);
    throw new InputError(
      `The file is not valid JSON (${(error as Error).message.replace(/\s+/g, ' ')}). Correct it or export it again.`,
    );
  }
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function parseLines(lines: string[]): JsonDocument {
  const filled = lines.flatMap((text, index) => (text.trim() ? [{ line: index + 1, text }] : []));
  checkRowCount(filled.length);
  const values = filled.map(({ line, text }) => {
    const value = tryParse(text);
    if (value === undefined) throw InputError.at(`row ${line}`, 'is not valid JSON. Each line must hold one issue.');
    return { line, value };
  });
  return { format: 'jsonl', values };
}

export function jsonTable({ format, values }: JsonDocument, source: Source): Table {
  const items = values.flatMap(({ line, value }) =>
    itemsOf(value).map((item, index) => ({ row: format === 'jsonl' ? line : index + 1, item })),
  );
  checkRowCount(items.length);
  const positions = new Map<string, number>();
  const rows: Row[] = [];
  const ignored: IgnoredRow[] = [];
  for (const { row, item } of items) {
    if (isObject(item) && item.pull_request) {
      ignored.push({ row, reason: 'is a pull request' });
      continue;
    }
    const cells: string[] = [];
    for (const [name, value] of fieldsOf(item)) {
      const position = positions.get(name) ?? positions.size;
      positions.set(name, position);
      cells[position] = tidy(textOf(value, 0));
    }
    checkWidth(positions.size, items.length);
    rows.push({ row, cells });
  }
  return { source: { ...source, format }, columns: [...positions.keys()], rows, ignored };
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The issues in a list, in pages of lists, or in an API's answer such as `{ "issues": [...] }`. */
function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flatMap((item: unknown) => listIn(item, 0) ?? [item]);
  return listIn(value, 0) ?? [value];
}

function listIn(value: unknown, depth: number): unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (!isObject(value) || depth > DEEPEST_NESTING) return undefined;
  const keys = Object.keys(value);
  // An object with a title or an id is an issue, whatever lists it has.
  if (keys.length > 1 && ('title' in value || 'id' in value || 'key' in value)) return undefined;
  const wrappers = keys.length === 1 ? keys : LIST_KEYS.filter((key) => key in value);
  return wrappers.map((key) => listIn(value[key], depth + 1)).find(Boolean);
}

/** Jira and Azure DevOps keep most of an issue under `fields`. */
function fieldsOf(item: unknown): [string, unknown][] {
  if (!isObject(item)) return [['Column 1', item]];
  if (!('fields' in item)) return Object.entries(item);
  const { fields, ...outer } = item;
  if (!isObject(fields)) return Object.entries(outer);
  const category =
    isObject(fields.status) && isObject(fields.status.statusCategory) && fields.status.statusCategory.key;
  return Object.entries({ ...outer, ...fields, ...(category ? { statusCategory: category } : {}) });
}

/** A list becomes lines, and an object such as a label or a milestone its name. */
function textOf(value: unknown, depth: number): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (depth > DEEPEST_NESTING) return '';
  if (Array.isArray(value)) return value.map((item) => textOf(item, depth + 1)).join('\n');
  return isObject(value) ? textOf(value[NAME_KEYS.find((key) => key in value) ?? ''], depth + 1) : '';
}
