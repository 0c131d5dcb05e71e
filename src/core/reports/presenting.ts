import { formatReportValue } from './format-value.js';
import type { ReportChart, ReportFigure, ReportResults, ReportSeries, ReportTable, ReportValue } from './report.js';
import type { Warning } from '../warning.js';

type Cell = ReportValue | undefined;

/** Figures from rows of label, value and unit. Those that the document did not ask for are left out. */
export function figuresOf(...rows: [label: string, value: Cell, unit?: string][]): ReportFigure[] {
  return rows.flatMap(([label, value, unit]) => (value === undefined ? [] : [{ label, value, unit }]));
}

/** A table with a row for each item, without the columns that no item fills. No table if there are no items. */
export function tableOf<Item>(
  title: string,
  items: Item[],
  columns: Record<string, (item: Item) => Cell>,
): ReportTable[] {
  const filled = Object.entries(columns).filter(([, cell]) => items.some((item) => cell(item) !== undefined));
  const rows = items.map((item) => filled.map(([, cell]) => cell(item) ?? null));
  return items.length === 0 ? [] : [{ title, columns: filled.map(([name]) => name), rows }];
}

/** A chart with linear axes. */
export function chartOf(title: string, x: string, y: string, series: ReportSeries[]): ReportChart {
  return { title, x: { label: x }, y: { label: y }, series };
}

export function onLogScale(chart: ReportChart, ...axes: ('x' | 'y')[]): ReportChart {
  return axes.reduce((scaled, axis) => ({ ...scaled, [axis]: { ...chart[axis], scale: 'log' } }), chart);
}

export function warnIf(condition: boolean, code: string, message: string): Warning[] {
  return condition ? [{ code, message }] : [];
}

export function ifGiven<Value, Result>(value: Value | undefined, use: (value: Value) => Result): Result | undefined {
  return value === undefined ? undefined : use(value);
}

export function range({ lower, upper }: { lower: number; upper: number | null }): string {
  if (upper === null || upper === Infinity) return `at least ${formatReportValue(lower)}`;
  return `${formatReportValue(lower)} to ${formatReportValue(upper)}`;
}

/** Whole numbers from `from` to `to`, evenly thinned to at most `most`. */
export function wholeGrid(from: number, to: number, most = 60): number[] {
  const step = Math.max(1, Math.ceil((to - from + 1) / most));
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);
}

/** Plain data that is typed by an interface, which TypeScript does not take for a record. */
export function asResults(values: object): ReportResults {
  return values as ReportResults;
}
