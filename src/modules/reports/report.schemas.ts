import { z } from 'zod';
import type { ReportPresentation, ReportResults } from '../../core/reports/report.js';
import { instantSchema, pageSize } from '../../platform/http/fields.js';
import { libraryType } from '../estimates/estimate.schemas.js';

const results = libraryType<ReportResults>('ReportResults');
const presentation = libraryType<ReportPresentation>('ReportPresentation');
const warnings = z.array(z.object({ code: z.string(), message: z.string() }));

export const previewSchema = z.object({ kind: z.string(), results, warnings, presentation });

export const reportSummarySchema = z.object({
  id: z.uuid(),
  kind: z.string(),
  title: z.string(),
  status: z
    .enum(['done', 'pending', 'failed'])
    .describe('Of the latest calculation. Unless done, the rest is from the one before.'),
  error: z.string().nullable(),
  computedAt: instantSchema.nullable(),
  createdAt: instantSchema,
  createdBy: z.string().describe('The name of a token.'),
});
export type ReportSummary = z.infer<typeof reportSummarySchema>;

export const storedReportSchema = reportSummarySchema.extend({
  source: z.string().describe('The document as it was written.'),
  results: results.nullable().describe('Null, as is the presentation, until a calculation has succeeded.'),
  warnings,
  presentation: presentation.nullable(),
});
export type StoredReport = z.infer<typeof storedReportSchema>;

export const reportListSchema = z.object({ total: z.int(), items: z.array(reportSummarySchema) });
export type ReportList = z.infer<typeof reportListSchema>;

export const reportListQuerySchema = z.strictObject({
  limit: pageSize(200),
  offset: z.coerce.number().int().min(0).default(0),
});
export type ReportListQuery = z.infer<typeof reportListQuerySchema>;

export const waitQuerySchema = z.strictObject({
  wait: z.coerce
    .number()
    .min(0)
    .max(120)
    .default(30)
    .describe('Seconds to wait for a heavy report before answering 202. With 0 any report goes straight to the queue.'),
});
export type WaitQuery = z.infer<typeof waitQuerySchema>;

export const reportKindSchema = z.object({
  name: z.string(),
  title: z.string(),
  summary: z.string(),
  schema: z.looseObject({}).describe('The JSON Schema of its documents.'),
  examples: z.array(z.object({ name: z.string(), title: z.string(), source: z.string().describe('YAML.') })),
});
export type ReportKindInfo = z.infer<typeof reportKindSchema>;
