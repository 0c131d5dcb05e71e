import { z } from 'zod';
import { instantSchema, pageSize } from '../../platform/http/fields.js';

export const outcomeSchema = z.enum(['stored', 'unchanged', 'repeated', 'ignored', 'unreadable', 'rejected']);
export type Outcome = z.infer<typeof outcomeSchema>;

export const receiptSchema = z.object({ outcome: outcomeSchema, reason: z.string().nullable() });
export type Receipt = z.infer<typeof receiptSchema>;

export const loggedDeliverySchema = receiptSchema.extend({
  id: z.int(),
  receivedAt: instantSchema,
  event: z.string().nullable(),
});
export type LoggedDelivery = z.infer<typeof loggedDeliverySchema>;

export const deliveryQuerySchema = z.strictObject({
  outcome: outcomeSchema.optional(),
  before: z.coerce.number().int().positive().optional().describe('Only those older than this id.'),
  limit: pageSize(50),
});
export type DeliveryQuery = z.infer<typeof deliveryQuerySchema>;
