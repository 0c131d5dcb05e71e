import { z } from 'zod';
import { layoutSchema, readOptionsSchema } from '../../formats/tables/options.js';
import { rowSummarySchema } from '../../formats/tables/summary.js';
import { instantSchema, nameSchema } from '../../platform/http/fields.js';
import { defectSchema } from '../defects/defect.schemas.js';

const jsonText = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    context.addIssue({ code: 'custom', message: 'must be JSON, such as {"createdAt":"Opened"}' });
    return z.NEVER;
  }
});

export const fileQuerySchema = z.strictObject({
  ...readOptionsSchema.shape,
  mapping: jsonText
    .pipe(readOptionsSchema.shape.mapping.unwrap())
    .optional()
    .describe('JSON: the column for each field.'),
  asOf: z
    .string()
    .optional()
    .describe('Vouches that the file is complete until this date or time, and drops later rows.'),
});
export type FileQuery = z.infer<typeof fileQuerySchema>;

export const importQuerySchema = fileQuerySchema.extend({
  dryRun: z.stringbool().default(false).describe('Read the file and store nothing.'),
  fileName: nameSchema.optional(),
});
export type ImportQuery = z.infer<typeof importQuerySchema>;

export const fileSummarySchema = z.object({
  rows: z.int(),
  defects: z.int(),
  skipped: z.int().describe('Rows that are no defect.'),
  reasons: rowSummarySchema.shape.reasons,
  layout: layoutSchema,
});
export type FileSummary = z.infer<typeof fileSummarySchema>;

export const filePreviewSchema = fileSummarySchema.extend({
  completeUntil: instantSchema.nullable(),
  sample: z.array(defectSchema.omit({ id: true, countsByHand: true })).describe('The first rows, as they were read.'),
});
export type FilePreview = z.infer<typeof filePreviewSchema>;

export const importResultSchema = filePreviewSchema.extend({
  id: z.uuid().nullable().describe('Null in a dry run. The earlier import, if this file has come before.'),
  added: z.int().nullable().describe('Issues that the project did not have. Null in a dry run.'),
  updated: z.int().nullable(),
});
export type ImportResult = z.infer<typeof importResultSchema>;

export const pastImportSchema = fileSummarySchema.extend({
  id: z.uuid(),
  fileName: z.string().nullable(),
  completeUntil: instantSchema.nullable(),
  createdBy: z.string(),
  createdAt: instantSchema,
});
export type PastImport = z.infer<typeof pastImportSchema>;

export const columnsSchema = z.object({ columns: z.array(z.string()) });
export type Columns = z.infer<typeof columnsSchema>;
