import { z } from 'zod';
import { scopeSchema } from '../../core/defects/scope.js';
import { gateSchema } from '../../core/readiness/gate.js';
import { instantSchema, keySchema, nameSchema } from '../../platform/http/fields.js';

export const releaseEditSchema = z
  .strictObject({
    name: nameSchema,
    scope: scopeSchema,
    gate: gateSchema,
    targetDate: z.iso.date().nullable(),
    archived: z.boolean().describe('An archived release is no longer refitted daily.'),
  })
  .partial();
export type ReleaseEdit = z.infer<typeof releaseEditSchema>;

export const newReleaseSchema = releaseEditSchema.extend({ key: keySchema });
export type NewRelease = z.infer<typeof newReleaseSchema>;

export const releaseSchema = releaseEditSchema
  .required()
  .extend({ id: z.uuid(), key: z.string(), createdAt: instantSchema });
export type Release = z.infer<typeof releaseSchema>;
