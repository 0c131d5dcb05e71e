import { z } from 'zod';
import { layoutSchema, readOptionsSchema } from '../../formats/tables/options.js';
import { nameSchema } from '../../platform/http/fields.js';
import { releaseDateSchema } from '../releases/release.schemas.js';

export const versionSchema = z.object({
  name: z.string(),
  releaseDate: releaseDateSchema.nullable(),
  shipped: z.boolean().describe('False for a planned date, also once it has passed.'),
  release: z.string().nullable().describe('The release whose own date this is.'),
  defects: z.int().describe('Those that affect it or are fixed in it.'),
});
export type Version = z.infer<typeof versionSchema>;

// The name is in the body, because a version may hold a slash or be too long for a path.
export const versionEditSchema = z.strictObject({
  name: nameSchema,
  releaseDate: releaseDateSchema.nullable().describe('Null clears it. A date before today says that it has shipped.'),
});
export type VersionEdit = z.infer<typeof versionEditSchema>;

export const versionFileQuerySchema = readOptionsSchema.omit({ mapping: true, decimal: true }).extend({
  dryRun: z.stringbool().default(false).describe('Read the file and store nothing.'),
});
export type VersionFileQuery = z.infer<typeof versionFileQuerySchema>;

export const versionImportSchema = z.object({
  versions: z.int().describe('Those to which the file gives a date.'),
  changed: z.int().nullable().describe('Those of them whose date is new, or has now passed. Null in a dry run.'),
  matched: z.int().describe('Those of them that a defect names. None suggests that the names are spelt otherwise.'),
  ignored: z.array(z.object({ row: z.int(), reason: z.string() })),
  layout: layoutSchema,
});
export type VersionImport = z.infer<typeof versionImportSchema>;
