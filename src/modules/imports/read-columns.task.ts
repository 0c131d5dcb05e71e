import { readColumns, type ReadOptions } from '../../formats/tables/read-file.js';
import { defineTask } from '../../platform/compute/task.js';

export default defineTask(import.meta.url, ({ bytes, options }: { bytes: Uint8Array; options: ReadOptions }) =>
  readColumns(Buffer.from(bytes), options),
);
