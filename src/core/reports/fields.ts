import { z } from 'zod';

export const probability = z.number().min(0).max(1);
/** For targets and confidence levels, where certainty cannot be had. */
export const openProbability = z.number().gt(0).lt(1);
export const positive = z.number().positive();

export const label = z.string().min(1).max(100);
