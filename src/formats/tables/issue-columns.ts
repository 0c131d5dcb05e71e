import { kindOf } from '../../core/defects/vocabulary/kinds.js';
import { termOf, terms } from '../../core/defects/vocabulary/words.js';
import { InputError } from '../../core/input-error.js';
import { isDate, parseWrittenDate } from '../dates/written-date.js';
import { cellReader, fieldsNamedBy, holdsOnly, matchColumns, OTHER_DATES, valuesOf } from './columns.js';
import { ISSUE_FIELDS, type Field, type Mapping } from './options.js';
import { stateNamed } from './statuses.js';
import { listed, quoted, type Table } from './table.js';

const ISSUE_ONLY = ['key', 'title', 'type', 'severity', 'priority', 'status'] as const;
const DESCRIPTIONS = terms(`description, short description, bug description, defect description, beschreibung,
  descripción, descrição, opis, описание, 内容, 説明, 描述`);
const VERSIONS_BY_DATE = [
  ['createdAt', 'affectedVersions'],
  ['resolvedAt', 'fixVersions'],
] as const;
const ROWS_TO_LOOK_AT = 50;
const LABEL_COLUMNS = terms('labels, label, label names');

/** How to export the creation date, by a column that gives the tracker away. */
const EXPORT_ADVICE: [Set<string>, string][] = [
  [terms('work item type'), 'In Azure DevOps, add Created Date under Column options, then export the query again.'],
  [terms('tracker, трекер, トラッカー, 跟踪'), 'In Redmine, choose "All columns" when you export to CSV.'],
  [terms('bug id'), 'In Bugzilla, add Opened under Change Columns, then export again.'],
  [terms('issue key, issue type, work type'), 'In Jira, export all fields, or add the Created column first.'],
  [terms('number'), 'With gh, add createdAt to the fields after --json.'],
];

export const isDescription = (column: string): boolean => DESCRIPTIONS.has(termOf(column));

/** Matches by name, then corrects what the names alone get wrong. The user's choices stand. */
export function issueColumns(table: Table, chosen: Mapping = {}): Mapping & { createdAt: string } {
  const mapping = matchColumns(table.columns, ISSUE_FIELDS, chosen);
  const guessed = (field: keyof Mapping): string | undefined => (field in chosen ? undefined : mapping[field]);

  // A plain ID beside a key is often just a row number, which would tie unrelated rows of two files together.
  const idIsStable = table.source.format.startsWith('json') || termOf(mapping.key ?? '') === 'iid';
  if (termOf(guessed('externalId') ?? '') === 'id' && !idIsStable) delete mapping.externalId;

  // Bugzilla's URL is a page that shows the bug, and not the bug's own.
  if (guessed('url') && hasColumn(table, 'product') && hasColumn(table, 'component')) delete mapping.url;

  // Found and Fixed may head versions, and 1.2.10 would pass for a date.
  for (const [date, versions] of VERSIONS_BY_DATE) {
    const column = guessed(date);
    if (!column || !/^(?:found|fixed)$/i.test(column) || !holdsOnly(table, column, isVersion)) continue;
    mapping[date] = otherColumnFor(table, date, column);
    if (!(versions in chosen)) mapping[versions] ??= column;
  }

  // Reported may head people, and Creation Time a time of day.
  const created = guessed('createdAt');
  if (created && !holdsDates(table, created))
    mapping.createdAt = otherColumnFor(table, 'createdAt', created) ?? created;

  // In a hand-kept sheet, the description is all that tells two rows of one day apart.
  const description = table.columns.find(isDescription);
  if (description && !('title' in chosen)) mapping.title ??= description;

  const resolved = guessed('resolvedAt');
  if (resolved && holdsOnly(table, resolved, isYesOrNo)) {
    delete mapping.resolvedAt;
    if (!('status' in chosen)) mapping.status ??= resolved;
  }

  const category = guessed('components');
  if (category && !mapping.type && !('type' in chosen) && holdsTypes(valuesOf(table, category))) {
    delete mapping.components;
    mapping.type = category;
  }

  const createdAt = mapping.createdAt ?? ('createdAt' in chosen ? undefined : loneDateColumn(table, mapping));
  if (createdAt === undefined) throw noCreationDate(table, mapping);
  if (fieldsNamedBy(createdAt).includes('updatedAt')) {
    throw InputError.at('mapping.createdAt', `${lastChange(createdAt)} ${exportAdvice(table)}`);
  }
  return { ...Object.fromEntries(Object.entries(mapping).filter(([, column]) => column)), createdAt };
}

/** Dates beside whole numbers under an unknown name may be a count table, which would read as one defect a row. */
export function possibleCountColumn(table: Table, mapping: Mapping): string | undefined {
  // Counts by severity or status look like issues, but for the count's own header.
  const candidates = ISSUE_ONLY.some((field) => mapping[field])
    ? table.columns.filter((column) => !mapping.key && fieldsNamedBy(column).includes('count'))
    : table.columns;
  return candidates.find((column) => holdsOnly(table, column, (value) => /^\d{1,4}$/.test(value)));
}

/** Whether the file tells bugs from other work. If it does not, each row is a bug report. */
export function isCategorised(table: Table, { type, labels, title, createdAt }: Mapping): boolean {
  // Faultcast's own export lists defects only, some of which have no type or label to show for it.
  if (createdAt === 'foundAt' && hasColumn(table, 'affectedVersions')) return false;
  if (type && valuesOf(table, type).length > 0) return true;
  if (!labels || termOf(labels) === 'keywords') return false;
  // GitHub, GitLab and Linear mark bugs by label. Trackers that call the title a summary use labels for topics.
  if (LABEL_COLUMNS.has(termOf(labels)) && termOf(title ?? '') !== 'summary') return true;
  return holdsTypes(valuesOf(table, labels).flatMap((cell) => cell.split(/[,;\n]/)));
}

/** A sheet of nothing but bugs may sort them by a type such as UI or Performance. */
export function mayHoldKindsOfBug(table: Table, { type, updatedAt }: Mapping): boolean {
  // A column of last changes gives a tracker away, and its types are kinds of work.
  if (!type || updatedAt) return false;
  const types = valuesOf(table, type);
  const isKindOfWork = (name: string): boolean => kindOf(name) === 'enhancement' || /bug|task/i.test(name);
  return !types.some(isKindOfWork) && types.filter((name) => kindOf(name) === 'other').length > 1;
}

function hasColumn({ columns }: Table, name: string): boolean {
  return columns.some((column) => termOf(column) === termOf(name));
}

function holdsDates(table: Table, column: string): boolean {
  const cells = table.rows.slice(0, ROWS_TO_LOOK_AT).map(cellReader(table, column));
  return cells.some((cell) => parseWrittenDate(cell) !== null);
}

function otherColumnFor(table: Table, field: Field, rejected: string): string | undefined {
  const named = table.columns.filter((column) => column !== rejected && fieldsNamedBy(column).includes(field));
  return matchColumns(
    named.filter((column) => holdsDates(table, column)),
    [field],
  )[field];
}

function isVersion(value: string): boolean {
  return /^v?\d(?:\.\d{1,2}){1,2}$/i.test(value);
}

function isYesOrNo(value: string): boolean {
  return !/\d/.test(value) && stateNamed(value) !== undefined;
}

function holdsTypes(values: string[]): boolean {
  const kinds = new Set(values.map(kindOf));
  return kinds.has('bug') && kinds.has('enhancement');
}

/** A bare list of dates needs no header that we know, so long as it has none that says they are other dates. */
function loneDateColumn(table: Table, mapping: Mapping): string | undefined {
  const filled = table.columns.filter((_, position) => table.rows.some(({ cells }) => cells[position]));
  if (filled.length !== 1 || Object.keys(mapping).length > 0 || OTHER_DATES.test(filled[0])) return undefined;
  return valuesOf(table, filled[0]).some(isDate) ? filled[0] : undefined;
}

function lastChange(column: string): string {
  return `${quoted(column)} is the last change, which does not say when a defect was found.`;
}

function exportAdvice({ columns }: Table): string {
  const intervals = columns.find((column) => fieldsNamedBy(column).includes('interval'));
  if (intervals) return `If ${quoted(intervals)} holds intervals, write them as plain numbers, such as 1.5 for 1:30.`;
  const advice = EXPORT_ADVICE.find(([names]) => columns.some((column) => names.has(termOf(column))))?.[1];
  return advice ?? 'Export it again with the creation date, or head a table of numbers "interval" or "count".';
}

function noCreationDate(table: Table, { updatedAt }: Mapping): InputError {
  const message = [
    'The file has no column with the creation date.',
    updatedAt && lastChange(updatedAt),
    `Its columns are ${listed(table.columns)}.`,
    exportAdvice(table),
    'If one of these columns is the creation date, name it in mapping.createdAt (--map createdAt=COLUMN).',
    ...table.source.notes,
  ]
    .filter(Boolean)
    .join(' ');
  return new InputError(message, [{ path: 'mapping.createdAt', message }]);
}
