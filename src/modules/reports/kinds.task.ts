import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { REPORT_KINDS } from '../../core/reports/kinds.js';
import { outlineReport } from '../../core/reports/run-report.js';
import { parseDocument } from '../../formats/reports/read-document.js';
import { defineTask } from '../../platform/compute/task.js';
import type { ReportKindInfo } from './report.schemas.js';

const EXAMPLES = join(dirname(createRequire(import.meta.url).resolve('faultcast/package.json')), 'docs', 'examples');

export default defineTask<void, ReportKindInfo[]>(import.meta.url, async () => {
  const names = (await readdir(EXAMPLES))
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => basename(file, '.yaml'));
  const examples = await Promise.all(
    names.sort().map(async (name) => {
      const source = await readFile(join(EXAMPLES, `${name}.yaml`), 'utf8');
      const { kind, title } = outlineReport(parseDocument(source));
      return { kind, example: { name, title, source } };
    }),
  );
  return REPORT_KINDS.map(({ name, title, summary, schema }) => ({
    name,
    title,
    summary,
    schema: { ...z.toJSONSchema(schema, { io: 'input' }) },
    examples: examples.filter(({ kind }) => kind === name).map(({ example }) => example),
  }));
});
