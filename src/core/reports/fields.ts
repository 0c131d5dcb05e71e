import { z } from 'zod';

export const probability = z.number().min(0).max(1);
/** For targets and confidence levels, where certainty cannot be had. */
export const openProbability = z.number().gt(0).lt(1);
export const positive = z.number().positive();

export const label = z.string().min(1).max(100);
/** A label that is a value. Fractions need quotes, since the number 1.10 cannot be told from 1.1. */
export const nameField = z
  .union([label, z.int()], 'must be text or a whole number: put a name such as "1.2" in quotes')
  .transform(String);
