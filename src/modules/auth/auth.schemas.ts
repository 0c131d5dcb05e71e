import { z } from 'zod';
import { instantSchema, keySchema, nameSchema } from '../../platform/http/fields.js';

/** Weakest first; each includes those before it. */
export const RIGHTS = ['read', 'write', 'admin'] as const;
export const rightsSchema = z.enum(RIGHTS);
export type Rights = z.infer<typeof rightsSchema>;

export const newTokenSchema = z.strictObject({
  name: nameSchema,
  rights: rightsSchema.default('read'),
  project: keySchema.nullish().describe('Limits the token to this project.'),
});
export type NewToken = z.infer<typeof newTokenSchema>;

export const tokenSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  rights: rightsSchema,
  project: z.string().nullable(),
  createdAt: instantSchema,
  lastUsedAt: instantSchema.nullable(),
});
export type Token = z.infer<typeof tokenSchema>;

export const issuedTokenSchema = tokenSchema.extend({ token: z.string().describe('Shown this once.') });
export type IssuedToken = z.infer<typeof issuedTokenSchema>;

export const signInSchema = z.strictObject({ token: z.string().trim().min(1).max(1000) });
export type SignIn = z.infer<typeof signInSchema>;

export const sessionSchema = tokenSchema.pick({ name: true, rights: true, project: true });
export type Session = z.infer<typeof sessionSchema>;
