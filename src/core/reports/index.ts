export { formatReportValue } from './format-value.js';
export type { ReleaseIntensity, ReleaseReference } from './release.js';
export type {
  BlockDiagram,
  Report,
  ReportChart,
  ReportFigure,
  ReportPresentation,
  ReportResults,
  ReportTable,
  ReportValue,
} from './report.js';
export { releasesInReport, type ReportOptions, runReport } from './run-report.js';
