import { outlineReport } from '../../core/reports/run-report.js';
import { decodeDocument, parseDocument } from '../../formats/reports/read-document.js';
import { defineTask } from '../../platform/compute/task.js';

export default defineTask(import.meta.url, (bytes: Uint8Array) => {
  const source = decodeDocument(bytes);
  return { source, ...outlineReport(parseDocument(source)) };
});
