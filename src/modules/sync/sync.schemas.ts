import { z } from 'zod';
import { instantSchema, nameSchema } from '../../platform/http/fields.js';
import { outboundUrlSchema } from '../../platform/outbound/address.js';
import { API_NAMES } from './apis/index.js';

const apiSchema = z.enum(API_NAMES);

export const syncSettingsSchema = z.strictObject({
  remoteProject: nameSchema.describe(
    'owner/name on GitHub, group/name on GitLab, a Jira project key or a Bugzilla product.',
  ),
  baseUrl: outboundUrlSchema
    .refine((url) => !/[?#]/.test(url), "give the site's address alone, with no ? or #")
    .optional()
    .describe("The tracker's address. Left out, it stays as it is, or is github.com or gitlab.com."),
  api: apiSchema.optional().describe('Needed only where the address does not tell Jira Cloud from Data Center.'),
  user: nameSchema.nullish().describe("For Jira Cloud: the e-mail address of the token's account."),
  credential: z
    .string()
    .trim()
    .regex(/^[ -~]{1,2000}$/, 'expected a token of up to 2000 ASCII characters')
    .nullish()
    .describe('Never returned. Left out, the stored one stays; null reads anonymously.'),
  pollMinutes: z.int().min(1).max(1440).optional().describe('10 at first.'),
});
export type SyncSettings = z.infer<typeof syncSettingsSchema>;

export const syncRunSchema = z.strictObject({
  full: z.boolean().default(false).describe('List every issue, and so find deletions.'),
  confirmDeletions: z.boolean().default(false).describe('A full pass that deletes however many issues are gone.'),
});
export type SyncRun = z.infer<typeof syncRunSchema>;

const progressSchema = z.object({
  pass: z.enum(['backfill', 'poll', 'full']),
  fetched: z.int(),
  total: z.int().nullable().describe('Null where the API does not say.'),
  deleted: z.int(),
  unconfirmedDeletions: z.int().describe('Missing issues that still count, until a run with confirmDeletions.'),
});
export type Progress = z.infer<typeof progressSchema>;

export const syncSchema = z.object({
  api: apiSchema,
  baseUrl: z.string(),
  remoteProject: z.string(),
  user: z.string().nullable(),
  hasCredential: z.boolean(),
  pollMinutes: z.int(),
  state: z.enum(['queued', 'running', 'waiting', 'idle', 'failed']),
  progress: progressSchema.nullable().describe('Of the pass under way, or else the last.'),
  error: z.string().nullable(),
  warning: z.string().nullable(),
  syncedAt: instantSchema.nullable().describe('When the last finished pass began.'),
  nextRunAt: instantSchema,
});
export type Sync = z.infer<typeof syncSchema>;
