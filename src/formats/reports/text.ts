import { formatReportValue } from '../../core/reports/format-value.js';
import type { Report, ReportFigure, ReportTable } from '../../core/reports/report.js';
import { numericColumns } from './columns.js';

const MOST_ROWS = 30;

export type TableFormatter = (head: string[], rows: string[][], numeric: number[]) => string;

export function reportText({ warnings, presentation }: Report, formatTable: TableFormatter): string {
  const { title, description, figures, tables, assumptions } = presentation;
  const sections = [
    [title, ...(description ? [description.trim()] : [])],
    figureLines(figures),
    warnings.map(({ message }) => `Warning: ${message}`),
    ...tables.map((table) => tableLines(table, formatTable)),
    assumptions.length > 0 ? ['Assumptions', ...assumptions.map((text) => `- ${text}`)] : [],
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function figureLines(figures: ReportFigure[]): string[] {
  const width = Math.max(...figures.map(({ label }) => label.length));
  return figures.map(
    ({ label, value, unit }) =>
      `${label.padEnd(width)}  ${formatReportValue(value)}${unit && value !== null ? ` ${unit}` : ''}`,
  );
}

function tableLines(table: ReportTable, formatTable: TableFormatter): string[] {
  const rows = table.rows.slice(0, MOST_ROWS).map((row) => row.map(formatReportValue));
  const hidden = table.rows.length - rows.length;
  const rest = hidden > 0 ? [`and ${hidden} more rows, which the HTML page shows`] : [];
  return [table.title, formatTable(table.columns, rows, numericColumns(table)), ...rest];
}
