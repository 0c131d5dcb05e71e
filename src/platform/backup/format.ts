import { z } from 'zod';

// A backup is gzipped JSON Lines: a header, batches of rows, and an end that proves nothing was cut off.

export const headerSchema = z.object({
  format: z.literal('faultcast-backup'),
  /** The migrations that its tables had been through: its format version. */
  migrations: z.array(z.string()),
  dataKey: z.object({ value: z.string(), sealed: z.boolean() }),
});
export type Header = z.infer<typeof headerSchema>;

export const lineSchema = z.union([
  /** Each value is in PostgreSQL's text form, which loses nothing. */
  z.object({ table: z.string(), columns: z.array(z.string()), rows: z.array(z.array(z.string().nullable())) }),
  z.object({ totalRows: z.int() }),
]);
export type Line = z.infer<typeof lineSchema>;
