import { cached, termOf } from '../../core/defects/vocabulary/words.js';
import { InputError } from '../../core/input-error.js';
import { COLUMN_NAMES } from './column-names.js';
import { FIELDS, type Field, type Mapping } from './options.js';
import { isBlank } from './statuses.js';
import { listed, quoted, type Row, type Table } from './table.js';

const LONGEST_NAME = 80;
const CUSTOM_FIELD =
  /^(?:custom field|benutzerdefinierte\w* feld\w*|champs? personnalisés?|campo personalizado|pole niestandardowe|пользовательское поле|カスタム ?フィールド|自定义字段) ?\((.*)\)$/i;
const AZURE_PREFIX = /^(?:System|Microsoft\.VSTS\.\w+)\./;
const REMARK = /[([（].*?[)\]）]|[ _]utc$/i;

/** Words that mark a date as some other than the creation. */
export const OTHER_DATES = /updat|chang|modif|due|deadline|clos|resol|fix|view/i;

/** The terms that a header may be listed under: as written, and without a remark such as `(UTC)`. */
const spellingsOf = cached((header): string[] => {
  if (header.length > LONGEST_NAME) return [];
  const customField = CUSTOM_FIELD.exec(header)?.[1];
  // Sites define fields called Type or Date for their own ends, but Jira has no severity other than a custom one.
  if (customField) return COLUMN_NAMES.severity.has(termOf(customField)) ? [termOf(customField)] : [];
  const name = header.replace(AZURE_PREFIX, '');
  const remark = REMARK.exec(name)?.[0] ?? '';
  return OTHER_DATES.test(remark) ? [termOf(name)] : [termOf(name), termOf(name.replace(remark, ''))];
});

export function fieldsNamedBy(header: string): Field[] {
  const spellings = spellingsOf(header);
  return FIELDS.filter((field) => spellings.some((term) => COLUMN_NAMES[field].has(term)));
}

/** The column for each of `fields`: the one that the user chose, else the one with the most telling name. */
export function matchColumns(columns: string[], fields: readonly Field[], chosen: Mapping = {}): Mapping {
  const mapping: Mapping = {};
  for (const field of fields) {
    if (chosen[field]) mapping[field] = chosenColumn(columns, field, chosen[field]);
  }
  const named = columns.filter((column) => fieldsNamedBy(column).length > 0);
  for (const field of fields.filter((name) => chosen[name] === undefined)) {
    const taken = Object.values(mapping);
    const free = named.filter((column) => !taken.includes(column));
    const column = bestColumn(free, COLUMN_NAMES[field]);
    if (column !== undefined) mapping[field] = column;
  }
  return mapping;
}

/** The column whose header comes first among `names`. */
export function bestColumn(columns: string[], names: Set<string>): string | undefined {
  const spellings = columns.map(spellingsOf);
  for (const term of names) {
    const exact = spellings.findIndex(([asWritten]) => asWritten === term);
    const position = exact >= 0 ? exact : spellings.findIndex(([, withoutRemark]) => withoutRemark === term);
    if (position >= 0) return columns[position];
  }
  return undefined;
}

function chosenColumn(columns: string[], field: Field, name: string): string {
  const column = columns.includes(name) ? name : columns.find((other) => termOf(other) === termOf(name));
  if (column !== undefined) return column;
  throw InputError.at(`mapping.${field}`, `there is no column ${quoted(name)}. The columns are ${listed(columns)}.`);
}

/** Jira repeats a column for each label or version, so a name may have several positions. */
export function positionsOf({ columns }: Table, name: string): number[] {
  return columns.flatMap((column, position) => (column === name ? [position] : []));
}

/** Reads a row's first filled cell under that name. */
export function cellReader(table: Table, name: string): (row: Row) => string {
  const positions = positionsOf(table, name);
  return ({ cells }) => {
    for (const position of positions) if (cells[position]) return cells[position];
    return '';
  };
}

/** The distinct values that a column is filled with. */
export function valuesOf(table: Table, column: string): string[] {
  return [...new Set(table.rows.map(cellReader(table, column)))].filter((value) => !isBlank(value));
}

/** Whether a column has values, and all of them pass. It stops at the first that does not. */
export function holdsOnly(table: Table, column: string, passes: (value: string) => boolean): boolean {
  const read = cellReader(table, column);
  const isFilled = (row: Row): boolean => !isBlank(read(row));
  return table.rows.some(isFilled) && table.rows.every((row) => !isFilled(row) || passes(read(row)));
}
