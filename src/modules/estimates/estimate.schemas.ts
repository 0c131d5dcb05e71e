import { z } from 'zod';
import type { Analysis } from '../../core/analyze.js';
import { instantSchema, pageSize } from '../../platform/http/fields.js';

/** Describes an answer whose type is the library's own. */
export function libraryType<Type>(name: string): z.ZodType<Type> {
  return z.looseObject({}).describe(`The library's type ${name}.`) as z.ZodType as z.ZodType<Type>;
}

const quantilesSchema = z.object({
  p05: z.number(),
  p25: z.number(),
  p50: z.number(),
  p75: z.number(),
  p95: z.number(),
});

export const asOfQuerySchema = z.strictObject({
  asOf: z
    .string()
    .optional()
    .describe('A past date or time. Later defects are dropped, and the history is taken as complete until then.'),
});
export type AsOfQuery = z.infer<typeof asOfQuerySchema>;

const horizonSchema = z.coerce.number().positive().max(36500).optional().describe('Days to forecast; 90 by default.');

export const estimateQuerySchema = asOfQuerySchema.extend({ horizon: horizonSchema });
export type EstimateQuery = z.infer<typeof estimateQuerySchema>;

export const estimateSummarySchema = z.object({
  found: z.int(),
  open: z.int(),
  horizon: z.number().nullable().describe('Null, as are next and rate, while there is no forecast.'),
  next: quantilesSchema.nullable(),
  remaining: quantilesSchema.nullable(),
  rate: quantilesSchema.nullable().describe('Defects a day.'),
  weekly: z.array(z.int()).describe('Defects found in each of the last weeks, oldest first.'),
});
export type EstimateSummary = z.infer<typeof estimateSummarySchema>;

export const estimateSchema = z.object({
  stale: z.boolean().describe('Whether a newer estimate is due.'),
  computedAt: instantSchema.nullable(),
  asOf: instantSchema.nullable().describe('Where observation ends.'),
  error: z.string().nullable().describe('Why the latest fit failed. The estimate is then the one before, and stale.'),
  analysis: libraryType<Analysis>('Analysis').nullable(),
});
export type Estimate = z.infer<typeof estimateSchema>;

export const trailPointSchema = estimateSummarySchema.omit({ weekly: true }).extend({ asOf: instantSchema });
export type TrailPoint = z.infer<typeof trailPointSchema>;

export const pastEstimateSchema = trailPointSchema.extend({ id: z.int(), computedAt: instantSchema });
export type PastEstimate = z.infer<typeof pastEstimateSchema>;

export const pastEstimatesQuerySchema = z.strictObject({
  before: z.coerce.number().int().positive().optional().describe('Only those older than this id.'),
  limit: pageSize(200),
});
export type PastEstimatesQuery = z.infer<typeof pastEstimatesQuerySchema>;
