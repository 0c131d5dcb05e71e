import type { ReportTable } from '../../core/reports/report.js';

/** The columns to align right. */
export function numericColumns({ columns, rows }: ReportTable): number[] {
  return [...columns.keys()].filter((column) => rows.some((row) => typeof row[column] === 'number'));
}
