import type { IssueSnapshot } from '../../core/defects/issue.js';
import { isDismissal } from '../../core/defects/vocabulary/outcomes.js';
import { cached, termOf } from '../../core/defects/vocabulary/words.js';
import { isDate } from '../dates/written-date.js';
import { cellReader, positionsOf } from './columns.js';
import { readDateColumns } from './date-columns.js';
import { isNodeId, plainId, qualifyKey, withoutRepeats, type IssueRow } from './identity.js';
import { isCategorised, isDescription, issueColumns, mayHoldKindsOfBug, possibleCountColumn } from './issue-columns.js';
import type { Layout, Mapping, ReadOptions } from './options.js';
import { isBlank, isUnresolved, outcomeIn, stateNamed } from './statuses.js';
import { cellError, listed, quoted, type IgnoredRow, type Row, type Table } from './table.js';
import { timeColumns } from './time-columns.js';

export interface IssueReading {
  kind: 'issues';
  rows: IssueRow[];
  /** Rows that are no issue, or that repeat one. */
  ignored: IgnoredRow[];
  latestInstant: number | null;
  layout: Layout;
}

/** Copies what a row says of some fields to its issue. */
type Filler = (issue: IssueSnapshot, row: Row) => void;

const TEXT_FIELDS = ['title', 'type', 'priority', 'severity'] as const;
const LIST_FIELDS = ['labels', 'affectedVersions', 'fixVersions', 'components'] as const;
const DATE_FIELDS = ['createdAt', 'updatedAt', 'resolvedAt', 'canceledAt'] as const;
const BEGINS_LIKE_DATE = /^(?:\P{L}|\p{L}+\.? \d+\D+\d)/u;
const START_OF_BODY = /^.{1,200}/u;
/** A bar beside a space is part of a name. */
const JOINING_BAR = /(?<! )\|(?! )/;
const STATUSES_IN_NOTE = 10;

export function readIssueTable(whole: Table, options: ReadOptions): IssueReading {
  const mapping = issueColumns(whole, options.mapping);
  const table = withoutRemarks(whole, mapping.createdAt);
  const dateColumns = DATE_FIELDS.flatMap((field) => mapping[field] ?? []);
  const { times, notes: timeNotes } = timeColumns(table, dateColumns);
  const { instants, dateOrder, timeZone } = readDateColumns(table, dateColumns, options, times);
  const [created, updated, resolved, canceled] = DATE_FIELDS.map((field) => instants.get(mapping[field] ?? ''));

  const categorised = isCategorised(table, mapping);
  const unknownStatuses = new Set<string>();
  const fillers = [
    ...textFillers(table, mapping),
    ...listFillers(table, mapping),
    ...identityFillers(table, mapping),
    stateFiller(table, mapping, unknownStatuses),
  ];
  const all = table.rows.map((row, index): IssueRow => {
    const createdAt = created?.[index];
    if (createdAt == null) throw missingDate(table, row, mapping.createdAt);
    const issue: IssueSnapshot = { createdAt, categorised };
    if (updated) issue.updatedAt = updated[index];
    if (resolved ?? canceled) issue.resolvedAt = resolved?.[index] ?? canceled?.[index] ?? null;
    for (const fill of fillers) fill(issue, row);
    return { row: row.row, issue };
  });

  const { rows, ignored: repeats } = withoutRepeats(all);
  const notes = [...table.source.notes, ...timeNotes];
  if (mapping.type && mayHoldKindsOfBug(table, mapping)) {
    notes.push(
      `If ${quoted(mapping.type)} holds kinds of bug, leave it unread (--map type=) so that every row counts.`,
    );
  }
  const counts = possibleCountColumn(table, mapping);
  if (counts)
    notes.push(`Each row is one defect. If ${quoted(counts)} counts defects, name it in mapping.count (--map).`);
  if (unknownStatuses.size > 0) {
    const statuses = listed([...unknownStatuses], STATUSES_IN_NOTE);
    notes.push(`With no resolution or resolved date beside them, these statuses count as open: ${statuses}.`);
  }
  return {
    kind: 'issues',
    rows,
    ignored: [...table.ignored, ...repeats].sort((one, other) => one.row - other.row),
    latestInstant: latestOf([...instants.values()]),
    layout: { ...table.source, dateOrder, timeZone, columns: table.columns, mapping, notes },
  };
}

/** Sets aside section titles, footers and rows that were numbered in advance. */
function withoutRemarks(table: Table, createdColumn: string): Table {
  if (table.columns.length === 1 || table.source.format.startsWith('json')) return table;
  const created = cellReader(table, createdColumn);
  const lastDated = table.rows.findLastIndex((row) => isDate(created(row)));
  const isRemark = (row: Row, index: number): boolean => {
    const first = row.cells.findIndex(Boolean);
    if (first !== row.cells.findLastIndex(Boolean)) return false;
    const only = row.cells[first];
    if (created(row)) return !isDate(only) && !BEGINS_LIKE_DATE.test(only);
    // An id alone is a defect that lacks its date, unless it waits below the last entry of a wider sheet.
    return !/^\S*\d$/.test(only) || (index > lastDated && table.columns.length > 2);
  };
  const remarks = new Set(table.rows.filter(isRemark));
  return {
    ...table,
    rows: table.rows.filter((row) => !remarks.has(row)),
    ignored: [...table.ignored, ...Array.from(remarks, ({ row }) => ({ row, reason: 'has one cell and no date' }))],
  };
}

function missingDate(table: Table, row: Row, column: string): Error {
  const text = cellReader(table, column)(row);
  const fault = text ? `${quoted(text)} is not a date` : 'the creation date is missing';
  return cellError(row.row, column, `${fault}. Fill it in or remove the row.`);
}

function latestOf(columns: (number | null)[][]): number | null {
  let latest: number | null = null;
  for (const instants of columns) {
    for (const instant of instants) if (instant !== null && instant > (latest ?? -Infinity)) latest = instant;
  }
  return latest;
}

function valueReader(table: Table, column: string | undefined): (row: Row) => string | null {
  if (column === undefined) return () => null;
  const read = cellReader(table, column);
  return (row) => {
    const text = read(row);
    return isBlank(text) ? null : text.normalize();
  };
}

function textFillers(table: Table, mapping: Mapping): Filler[] {
  return TEXT_FIELDS.filter((field) => mapping[field]).map((field) => {
    const read = valueReader(table, mapping[field]);
    // No bodies are kept, so of a description only the start serves as a title.
    const isBody = isDescription(mapping[field] ?? '');
    return (issue, row) => (issue[field] = isBody ? (read(row)?.match(START_OF_BODY)?.[0] ?? null) : read(row));
  });
}

function listFillers(table: Table, mapping: Mapping): Filler[] {
  return LIST_FIELDS.flatMap((field): Filler[] => {
    const column = mapping[field];
    if (!column) return [];
    const positions = positionsOf(table, column);
    // A repeated column, or one with a singular name such as Milestone, holds one value a cell, commas and all.
    const isJoined = positions.length === 1 && (field === 'labels' || termOf(column).endsWith('s'));
    // Rows with the same cells share one list.
    const listOf = cached((text) => {
      const values = text
        .normalize()
        .split(isJoined && !text.includes('\n') ? /[,;]/ : '\n')
        .flatMap((value) => (field === 'labels' ? value : value.split(JOINING_BAR)));
      return [...new Set(values.map((value) => value.trim()))].filter((value) => !isBlank(value));
    });
    return [(issue, { cells }) => (issue[field] = listOf(positions.map((at) => cells[at]).join('\n')))];
  });
}

function identityFillers(table: Table, mapping: Mapping): Filler[] {
  const fillers = (['key', 'externalId'] as const).flatMap((field): Filler[] => {
    const column = mapping[field];
    if (!column) return [];
    const read = valueReader(table, column);
    const fill: Filler = (issue, row) => {
      const written = read(row);
      const id = written && plainId(written);
      if (written && !id) {
        throw cellError(
          row.row,
          column,
          `a spreadsheet has rounded the id to ${quoted(written)}. Use the original export.`,
        );
      }
      if (field === 'key' || !isNodeId(id ?? '')) issue[field] = id;
    };
    return [fill];
  });
  if (!mapping.url) return fillers;
  const readUrl = valueReader(table, mapping.url);
  const fillUrl: Filler = (issue, row) => {
    const url = readUrl(row);
    issue.url = url && /^https?:\/\//i.test(url) ? url : null;
    qualifyKey(issue);
  };
  return [...fillers, fillUrl];
}

function stateFiller(table: Table, mapping: Mapping, unknownStatuses: Set<string>): Filler {
  if (!(mapping.status ?? mapping.statusCategory ?? mapping.resolution ?? mapping.resolvedAt)) return () => undefined;
  const readStatus = valueReader(table, mapping.status);
  const readCategory = valueReader(table, mapping.statusCategory);
  const readResolution = valueReader(table, mapping.resolution);
  const dismisses = cached(isDismissal);

  return (issue, row) => {
    const status = readStatus(row) ?? '';
    const written = readResolution(row);
    let resolution = written && !isUnresolved(written) ? written : null;
    const outcome = outcomeIn(status);
    if (outcome && (!resolution || (dismisses(outcome) && !dismisses(resolution)))) resolution = outcome;

    // The status comes first, because several trackers keep the old close time after a reopen.
    const named = stateNamed(readCategory(row) ?? '') ?? stateNamed(status);
    const hasEnded = issue.resolvedAt != null || (resolution !== null && termOf(mapping.resolution ?? '') !== 'reason');
    issue.state = named ?? (hasEnded ? 'closed' : 'open');
    if (status && !named && !hasEnded) unknownStatuses.add(status);

    if (issue.state === 'open') {
      if (issue.resolvedAt) issue.resolvedAt = null;
      if (resolution && !dismisses(resolution)) resolution = null;
    }
    if (mapping.resolution ?? resolution) issue.resolution = resolution;
  };
}
