import { z } from 'zod';
import type { Escapes } from '../../core/forecast/escapes.js';
import { readyDateSchema, verdictSchema } from '../../core/readiness/readiness.js';
import { instantSchema } from '../../platform/http/fields.js';
import { estimateSummarySchema, libraryType } from '../estimates/estimate.schemas.js';
import { releaseStateSchema } from '../releases/release.schemas.js';
import { sourceSchema } from '../sources/source.schemas.js';

const releaseSchema = z.object({
  id: z.uuid(),
  key: z.string(),
  name: z.string(),
  archived: z.boolean(),
  targetDate: z.iso.date().nullable(),
  releaseDate: z.iso.date().nullable(),
  state: releaseStateSchema,
  campaign: z.boolean(),
  verdict: verdictSchema,
  summary: z.string(),
  stale: z.boolean(),
  fitFailed: z.boolean(),
  readyDate: readyDateSchema.nullable(),
  targetChance: z.number().nullable(),
  asOf: instantSchema.nullable(),
  estimate: estimateSummarySchema.omit({ rate: true }).nullable(),
  escapes: libraryType<Omit<Escapes, 'basis'>>('Escapes, without `basis`')
    .nullable()
    .describe('Once it has shipped, the forecast of that day beside what has arrived.'),
  decision: z.enum(['ship', 'hold']).nullable().describe('The latest.'),
});
export type OverviewRelease = z.infer<typeof releaseSchema>;

const overviewSourceSchema = sourceSchema.pick({ id: true, name: true, tracker: true, health: true });
export type OverviewSource = z.infer<typeof overviewSourceSchema>;

const projectSchema = z.object({
  id: z.uuid(),
  key: z.string(),
  name: z.string(),
  sources: z.array(overviewSourceSchema),
  releases: z.array(releaseSchema),
});
export type OverviewProject = z.infer<typeof projectSchema>;

export const overviewSchema = z.object({ projects: z.array(projectSchema) });
export type Overview = z.infer<typeof overviewSchema>;
