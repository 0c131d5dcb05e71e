import { z } from 'zod';
import { scopeSchema } from '../../core/defects/scope.js';
import { planSchema } from '../../core/readiness/assess.js';
import { courseSchema } from '../../core/readiness/comparison.js';
import { effortDaySchema } from '../../core/readiness/effort.js';
import { gateSchema } from '../../core/readiness/gate.js';
import { readinessSchema } from '../../core/readiness/readiness.js';
import { asOfQuerySchema } from '../estimates/estimate.schemas.js';

const MOST_DAYS_AT_ONCE = 5000;

export const releaseReadinessSchema = readinessSchema.extend({
  stale: z.boolean().describe('Whether a newer verdict is due. A stale one is never `ready`.'),
  gate: gateSchema.describe('The gate that was judged.'),
  warnings: readinessSchema.shape.doubts.describe('About the observation. They do not change the verdict.'),
});
export type ReleaseReadiness = z.infer<typeof releaseReadinessSchema>;

export const whatIfSchema = planSchema.extend({
  ...asOfQuerySchema.shape,
  gate: gateSchema.optional(),
  scope: scopeSchema.optional(),
});
export type WhatIf = z.infer<typeof whatIfSchema>;

export const effortEditSchema = z.strictObject({
  items: z
    .array(
      effortDaySchema.extend({ effort: effortDaySchema.shape.effort.nullable().describe('Null removes the day.') }),
    )
    .max(MOST_DAYS_AT_ONCE)
    .refine((days) => new Set(days.map(({ date }) => date)).size === days.length, 'names a date twice'),
});
export type EffortEdit = z.infer<typeof effortEditSchema>;

const comparedSchema = courseSchema.extend({ key: z.string(), name: z.string() });

export const comparisonSchema = z.object({
  release: comparedSchema.nullable().describe('Null until it has a defect.'),
  earlier: z.array(comparedSchema).describe('Newest first.'),
});
export type Comparison = z.infer<typeof comparisonSchema>;

export const badgeEditSchema = z.strictObject({ public: z.boolean() });
export type BadgeEdit = z.infer<typeof badgeEditSchema>;

export const badgeSchema = z.object({
  public: z.boolean(),
  url: z.string().nullable().describe('Needs no token. Null while the badge is private.'),
});
export type Badge = z.infer<typeof badgeSchema>;
