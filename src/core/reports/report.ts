import type { Warning } from '../warning.js';

export type ReportValue = number | string | boolean | null;
export type ReportResult = ReportValue | undefined | ReportResult[] | { [name: string]: ReportResult };
export type ReportResults = Record<string, ReportResult>;

export interface ReportFigure {
  label: string;
  value: ReportValue;
  unit?: string;
}

export interface ReportTable {
  title: string;
  columns: string[];
  rows: ReportValue[][];
}

export interface ReportAxis {
  label: string;
  /** Linear unless given. */
  scale?: 'linear' | 'log';
}

export interface ReportSeries {
  name: string;
  /** A line unless given. Steps hold each value until the next point. */
  style?: 'line' | 'steps' | 'points';
  points: [x: number, y: number][];
}

export interface ReportChart {
  title: string;
  x: ReportAxis;
  y: ReportAxis;
  series: ReportSeries[];
}

/** A reliability block diagram. A `parallel` group's label says what it needs, such as "2 of 3". */
export type BlockDiagram =
  | { type: 'block'; label: string; note?: string; reliability?: number }
  | { type: 'series' | 'parallel'; label?: string; children: BlockDiagram[] };

/** The same for every kind, so that no renderer needs to know the kinds. */
export interface ReportPresentation {
  title: string;
  description?: string;
  figures: ReportFigure[];
  tables: ReportTable[];
  charts: ReportChart[];
  assumptions: string[];
  diagram?: BlockDiagram;
}

export interface Report {
  kind: string;
  /** Plain named values. What is infinite or undefined is null. */
  results: ReportResults;
  warnings: Warning[];
  presentation: ReportPresentation;
}
