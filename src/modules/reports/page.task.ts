import { reportHtml } from '../../formats/reports/html.js';
import { defineTask } from '../../platform/compute/task.js';

export default defineTask(import.meta.url, reportHtml);
