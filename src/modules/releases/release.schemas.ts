import { z } from 'zod';
import { scopeSchema } from '../../core/defects/scope.js';
import { gateSchema } from '../../core/readiness/gate.js';
import { instantSchema, keySchema, nameSchema } from '../../platform/http/fields.js';

export const releaseDateSchema = z.iso
  .date('must be a date such as 2026-01-31')
  .refine((date) => date >= '1900', 'must not be before 1900');

export const releaseStateSchema = z.enum(['planned', 'shipped', 'archived']);
export type ReleaseState = z.infer<typeof releaseStateSchema>;

export const releaseEditSchema = z
  .strictObject({
    name: nameSchema,
    scope: scopeSchema,
    gate: gateSchema,
    targetDate: z.iso.date().nullable(),
    releaseDate: releaseDateSchema
      .nullable()
      .describe(
        "When it shipped, or is planned to. Without a date of its own, a release of one version has that version's.",
      ),
    state: releaseStateSchema.describe('Left out, a new `releaseDate` before today means `shipped`.'),
    archived: z.boolean().describe('Whether the state is `archived`. Such a release is no longer refitted daily.'),
    campaign: z.boolean().describe('A body of code under steady test. Recording test effort sets it.'),
  })
  .partial();
export type ReleaseEdit = z.infer<typeof releaseEditSchema>;

export const newReleaseSchema = releaseEditSchema.extend({ key: keySchema });
export type NewRelease = z.infer<typeof newReleaseSchema>;

export const releaseSchema = releaseEditSchema
  .required()
  .extend({ id: z.uuid(), key: z.string(), createdAt: instantSchema });
export type Release = z.infer<typeof releaseSchema>;
