import { z } from 'zod';

export const instantSchema = z.iso.datetime();

export const nameSchema = z
  .string()
  .trim()
  .min(1)
  .max(200)
  .regex(/^[^\p{Cc}\p{Surrogate}]*$/u, 'must not hold control characters');

export const keySchema = z
  .string()
  .regex(
    /^[\p{L}\p{N}][\p{L}\p{N}._+@-]{0,63}$/u,
    'must be up to 64 letters, digits and . _ + @ -, starting with a letter or digit',
  );

export function listOf<Item extends z.ZodType>(item: Item): z.ZodObject<{ items: z.ZodArray<Item> }> {
  return z.object({ items: z.array(item) });
}

export interface List<Item> {
  items: Item[];
}

export const pageSize = (byDefault: number): z.ZodDefault<z.ZodCoercedNumber> =>
  z.coerce.number().int().min(1).max(1000).default(byDefault);

const uuidSchema = z.guid();

export const isUuid = (text: string): boolean => uuidSchema.safeParse(text).success;

export function isoOrNull(time: Date | number | null): string | null {
  return time === null ? null : new Date(time).toISOString();
}
