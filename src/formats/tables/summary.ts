import { z } from 'zod';
import { completeIssue } from '../../core/defects/issue.js';
import type { Classifier } from '../../core/defects/rules.js';
import type { IssueRow } from './identity.js';
import type { Layout } from './options.js';
import { quoted, type IgnoredRow } from './table.js';

const ROWS_PER_REASON = 20;
const MAX_REASONS = 50;
const ROWS_IN_LINE = 5;

export const rowSummarySchema = z.object({
  defects: z.int(),
  reasons: z
    .array(z.object({ reason: z.string(), count: z.int(), rows: z.array(z.int()).describe('The first 20.') }))
    .describe('Why each other row is no defect, the commonest reason first.'),
});

export type RowSummary = z.infer<typeof rowSummarySchema>;

/** Accounts for every row: the defects, and the others by reason. */
export function summariseRows(rows: IssueRow[], classify: Classifier, ignored: IgnoredRow[] = []): RowSummary {
  const groups = new Map<string, RowSummary['reasons'][number]>();
  const add = (row: number, cause: string): void => {
    const reason = groups.has(cause) || groups.size < MAX_REASONS ? cause : 'other reasons';
    const group = groups.get(reason) ?? { reason, count: 0, rows: [] };
    groups.set(reason, group);
    if (++group.count <= ROWS_PER_REASON) group.rows.push(row);
  };
  for (const { row, reason } of ignored) add(row, reason);
  let defects = 0;
  for (const { row, issue } of rows) {
    const { leftOut } = classify(completeIssue(issue));
    if (leftOut === null) defects++;
    else add(row, leftOut);
  }
  return { defects, reasons: [...groups.values()].sort((one, other) => other.count - one.count) };
}

/** How a file was read, as lines for a person. */
export function describeLayout(layout: Layout): string[] {
  const { format, encoding, separator, sheet, dateOrder, timeZone, mapping, notes } = layout;
  const facts = [
    format,
    sheet && `sheet ${quoted(sheet)}`,
    encoding,
    separator && `${separator}-separated`,
    dateOrder && `${dateOrder} dates`,
    timeZone && `times in ${timeZone}`,
  ];
  const columns = Object.entries(mapping).map(([field, column]) => `${field} from ${quoted(column)}`);
  return [
    `Read as ${facts.filter(Boolean).join(', ')}.`,
    ...(columns.length > 0 ? [`Columns: ${columns.join(', ')}.`] : []),
    ...notes,
  ];
}

export function describeRows({ defects, reasons }: RowSummary): string[] {
  const total = reasons.reduce((sum, { count }) => sum + count, defects);
  return [`Rows: ${total}, of which defects: ${defects}.`, ...reasons.map(describeReason)];
}

/** A line for each reason. */
export function describeIgnored(ignored: IgnoredRow[]): string[] {
  return [...new Set(ignored.map(({ reason }) => reason))].map((reason) => {
    const rows = ignored.filter((each) => each.reason === reason).map(({ row }) => row);
    return describeReason({ reason, count: rows.length, rows });
  });
}

function describeReason({ reason, count, rows }: RowSummary['reasons'][number]): string {
  const shown = rows.slice(0, ROWS_IN_LINE).join(', ') + (count > ROWS_IN_LINE ? ', …' : '');
  return `  ${count} left out: ${reason} (${count === 1 ? 'row' : 'rows'} ${shown})`;
}
