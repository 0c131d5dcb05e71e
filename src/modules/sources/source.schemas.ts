import { z } from 'zod';
import { TRACKERS } from '../../formats/trackers/index.js';
import { instantSchema, nameSchema } from '../../platform/http/fields.js';

const trackerSchema = z.enum(TRACKERS);
const secretSchema = z.string().min(1).max(500).optional().describe('Generated if left out.');

export const sourceEditSchema = z
  .strictObject({
    name: nameSchema,
    silentAfterDays: z
      .int()
      .min(1)
      .max(3650)
      .nullable()
      .describe('How long it may say nothing. Null learns that from its past.'),
  })
  .partial();
export type SourceEdit = z.infer<typeof sourceEditSchema>;

export const newSourceSchema = sourceEditSchema.extend({ tracker: trackerSchema, secret: secretSchema });
export type NewSource = z.infer<typeof newSourceSchema>;

export const rotationSchema = z.strictObject({
  secret: secretSchema,
  overlapHours: z.number().min(0).max(720).default(0).describe('How long the old secret is still accepted.'),
});
export type Rotation = z.infer<typeof rotationSchema>;

export const healthSchema = z.object({
  status: z.enum(['waiting', 'syncing', 'healthy', 'silent', 'failing']),
  reason: z.string(),
});
export type Health = z.infer<typeof healthSchema>;

export const sourceSchema = sourceEditSchema.required().extend({
  id: z.uuid(),
  tracker: trackerSchema,
  webhookUrl: z.string(),
  health: healthSchema,
  lastHeardAt: instantSchema.nullable(),
  createdAt: instantSchema,
});
export type Source = z.infer<typeof sourceSchema>;

export const sourceWithSecretSchema = sourceSchema.extend({ secret: z.string().describe('Shown this once.') });
export type SourceWithSecret = z.infer<typeof sourceWithSecretSchema>;

export const trackerGuideSchema = z.object({
  tracker: trackerSchema,
  title: z.string(),
  setupSteps: z.array(z.string()),
});
export type TrackerGuide = z.infer<typeof trackerGuideSchema>;
