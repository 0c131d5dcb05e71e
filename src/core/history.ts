import { z } from 'zod';

const amount = z.number().nonnegative();

export const historySchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('timestamps'),
    found: z.array(z.string()),
    asOf: z.string(),
    start: z.string().optional(),
  }),
  z.object({ kind: z.literal('intervals'), intervals: z.array(amount), quietTail: amount.optional() }),
  z.object({
    kind: z.literal('counts'),
    counts: z.array(z.int().nonnegative()),
    lengths: z.array(z.number().positive()).optional(),
    effort: z.array(amount).optional(),
  }),
]);

/** When defects were found. Timestamps are ISO 8601 and their unit is days; effort, if given, is the clock of counts. */
export type History = z.infer<typeof historySchema>;
