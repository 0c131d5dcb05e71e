import { z } from 'zod';
import { parseInstant } from '../../core/time.js';

const TIME_HINT = 'expected a time such as 2026-01-31T14:05:00Z';

/** Years such as 0001 and 9999 stand for "never". */
const isRealTime = (instant: number): boolean => instant > 0 && instant < Date.UTC(9000, 0);

/** ISO 8601, and GitLab's `2017-12-10 16:37:38 UTC` and `2021-12-23 11:26:21 +0100`. No zone means UTC. */
const anyTime = z
  .string({ error: TIME_HINT })
  .transform((text) => parseInstant(text.replace(/ UTC$/, 'Z').replace(/ (?=[+-]\d\d:?\d\d$)/, '')))
  .refine((instant) => !Number.isNaN(instant), { error: TIME_HINT, abort: true });

export const time = anyTime.refine(isRealTime, 'expected a time after 1970 that is not a placeholder');

export const optionalTime = z
  .preprocess((value) => (value === '' ? null : value), anyTime.nullish())
  .transform((instant) => (instant != null && isRealTime(instant) ? instant : null));

/** Text that some servers send as a number. */
export const identifier = z
  .union([z.string().trim().min(1), z.number()], { error: 'expected text or a number' })
  .transform(String);

export const optionalText = z
  .union([z.string(), z.number()], { error: 'expected text' })
  .nullish()
  .transform((value) => String(value ?? '').trim() || null);

/** The name of an object such as `{ id: 3, name: 'Bug' }`. */
export const optionalName = z
  .object({ name: optionalText })
  .nullish()
  .transform((named) => named?.name ?? null);

export const optionalTitle = z
  .object({ title: optionalText })
  .nullish()
  .transform((titled) => titled?.title ?? null);

export function listOf(item: z.ZodType<string | null>): z.ZodType<string[]> {
  return z
    .array(item)
    .nullish()
    .transform((values) => present(...(values ?? [])));
}

export function present(...values: (string | null)[]): string[] {
  return values.filter((value) => value !== null);
}
