import { z } from 'zod';
import type { Backtest } from '../../core/backtest/backtest.js';
import { severitySchema } from '../../core/defects/severity.js';
import type { Fixing } from '../../core/forecast/fixing.js';
import { instantSchema } from '../../platform/http/fields.js';
import { asOfQuerySchema, libraryType } from '../estimates/estimate.schemas.js';

export const activityQuerySchema = asOfQuerySchema.extend({ component: z.string().optional() });
export type ActivityQuery = z.infer<typeof activityQuerySchema>;

const bySeveritySchema = z.record(z.enum([...severitySchema.options, 'unrated']), z.int());
export type BySeverity = z.infer<typeof bySeveritySchema>;

const weekSchema = z.object({
  start: z.iso.date().describe("A Monday, in the project's time zone."),
  found: bySeveritySchema,
  fixed: bySeveritySchema,
  open: bySeveritySchema.describe('At the end of the week.'),
});
export type Week = z.infer<typeof weekSchema>;

export const activitySchema = z.object({
  asOf: instantSchema,
  weeks: z.array(weekSchema).describe('Up to the last 520.'),
  found: bySeveritySchema,
  open: bySeveritySchema,
  components: z
    .array(z.object({ name: z.string(), found: z.int(), open: z.int() }))
    .describe('Of the whole release, commonest first.'),
  fixing: libraryType<Fixing>('Fixing'),
});
export type Activity = z.infer<typeof activitySchema>;

export const backtestSchema = libraryType<Backtest>('Backtest');
