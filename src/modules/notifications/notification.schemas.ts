import { z } from 'zod';
import { verdictSchema } from '../../core/readiness/readiness.js';
import { instantSchema, nameSchema } from '../../platform/http/fields.js';
import { outboundUrlSchema } from '../../platform/outbound/address.js';

const formatSchema = z.enum(['webhook', 'slack']);
const settleMinutes = z.int().min(0).max(10_080).describe('How long a change must last before it is announced.');

export const channelEditSchema = z.strictObject({ name: nameSchema, url: outboundUrlSchema, settleMinutes }).partial();
export type ChannelEdit = z.infer<typeof channelEditSchema>;

export const newChannelSchema = channelEditSchema.extend({ format: formatSchema, url: outboundUrlSchema });
export type NewChannel = z.infer<typeof newChannelSchema>;

export const channelSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  format: formatSchema,
  origin: z.string().describe('The rest of the URL may be a secret, and is never shown.'),
  settleMinutes,
  createdAt: instantSchema,
});
export type Channel = z.infer<typeof channelSchema>;

export const channelWithSecretSchema = channelSchema.extend({
  secret: z.string().describe('What deliveries are signed with. Shown this once.'),
});
export type ChannelWithSecret = z.infer<typeof channelWithSecretSchema>;

const named = z.object({ key: z.string(), name: z.string() });

export const eventSchema = z.object({
  type: z.enum(['verdict.changed', 'source.failing', 'source.recovered', 'channel.test']),
  timestamp: instantSchema,
  data: z.object({
    headline: z.string(),
    detail: z.string(),
    url: z.string(),
    project: named,
    release: named.optional(),
    verdict: verdictSchema.optional(),
    previousVerdict: verdictSchema.optional(),
    source: z.object({ id: z.uuid(), name: z.string(), status: z.string() }).optional(),
  }),
});
export type NotificationEvent = z.infer<typeof eventSchema>;

export const notificationSchema = z.object({
  id: z.uuid(),
  event: eventSchema,
  status: z.enum(['pending', 'delivered', 'failed', 'superseded']),
  attempts: z.int(),
  nextAttemptAt: instantSchema.nullable(),
  error: z.string().nullable(),
});
export type Notification = z.infer<typeof notificationSchema>;
