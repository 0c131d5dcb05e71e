import { runReport } from '../../core/reports/run-report.js';
import { parseDocument } from '../../formats/reports/read-document.js';
import { defineTask } from '../../platform/compute/task.js';
import type { Calculation } from './calculation.js';

export default defineTask(import.meta.url, ({ source, releases }: Calculation) =>
  runReport(parseDocument(source), { releases }),
);
