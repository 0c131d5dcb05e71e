import { z } from 'zod';
import { severitySchema } from '../../core/defects/severity.js';
import { instantSchema, pageSize } from '../../platform/http/fields.js';

const text = z.string().nullable();
const texts = z.array(z.string());

export const defectSchema = z.object({
  id: z.uuid(),
  key: text,
  externalId: text,
  title: text,
  url: text.describe('Only ever an http or https URL.'),
  type: text,
  labels: texts,
  severity: severitySchema.nullable(),
  priority: text,
  affectedVersions: texts,
  fixVersions: texts,
  components: texts,
  state: z.enum(['open', 'closed']),
  resolution: text,
  foundAt: instantSchema,
  updatedAt: instantSchema.nullable(),
  resolvedAt: instantSchema.nullable(),
  leftOut: text.describe('Why it does not count as a defect; null if it does.'),
  countsByHand: z.boolean().nullable(),
});
export type ListedDefect = z.infer<typeof defectSchema>;

export const defectFilterSchema = z.strictObject({
  release: z.string().optional(),
  show: z.enum(['defects', 'left-out', 'all']).default('defects'),
  state: z.enum(['open', 'closed']).optional(),
  severity: severitySchema.optional().describe('This severity or worse.'),
  version: z.string().optional(),
  component: z.string().optional(),
  label: z.string().optional(),
  search: z.string().max(200).optional().describe('Text in the key or title.'),
  asOf: z.string().optional().describe('Only those found by this date or time.'),
});
export type DefectFilter = z.infer<typeof defectFilterSchema>;

export const defectQuerySchema = defectFilterSchema.extend({
  limit: pageSize(100),
  cursor: z
    .string()
    .regex(/^-?\d{1,15}_[\da-f-]{36}$/, 'must be the nextCursor of an earlier answer')
    .optional(),
});
export type DefectQuery = z.infer<typeof defectQuerySchema>;

export const defectPageSchema = z.object({
  total: z.int(),
  items: z.array(defectSchema),
  nextCursor: z.string().nullable(),
});
export type DefectPage = z.infer<typeof defectPageSchema>;

export const defectEditSchema = z.strictObject({
  countsByHand: z
    .boolean()
    .nullable()
    .describe("True counts it and false leaves it out, whatever the rules say. Null follows the project's rules."),
});
export type DefectEdit = z.infer<typeof defectEditSchema>;

const facetSchema = z.array(z.object({ name: z.string(), defects: z.int(), lastFoundAt: instantSchema }));
export const facetsSchema = z.object({
  affectedVersions: facetSchema,
  fixVersions: facetSchema,
  components: facetSchema,
  labels: facetSchema,
});
export type Facets = z.infer<typeof facetsSchema>;
