import { z } from 'zod';
import { timeZoneSchema } from '../../core/as-of.js';
import { instantSchema, keySchema, nameSchema } from '../../platform/http/fields.js';

export const newProjectSchema = z.strictObject({
  key: keySchema,
  name: nameSchema.optional(),
  timeZone: timeZoneSchema.default('UTC').describe('For days, and for times that a file gives without a zone.'),
});
export type NewProject = z.infer<typeof newProjectSchema>;

export const projectEditSchema = z
  .strictObject({
    name: nameSchema,
    timeZone: timeZoneSchema,
    vouchedUntil: z.string().nullable().describe('A date or time until which you know that no defect is missing.'),
  })
  .partial();
export type ProjectEdit = z.infer<typeof projectEditSchema>;

export const projectSchema = z.object({
  id: z.uuid(),
  key: z.string(),
  name: z.string(),
  timeZone: z.string(),
  vouchedUntil: instantSchema.nullable(),
  createdAt: instantSchema,
});
export type Project = z.infer<typeof projectSchema>;
