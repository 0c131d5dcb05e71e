import { z } from 'zod';
import { timeZoneSchema } from '../../core/as-of.js';
import { DATE_ORDERS } from '../dates/date-order.js';

export const ISSUE_FIELDS = [
  'createdAt',
  'key',
  'externalId',
  'title',
  'url',
  'type',
  'labels',
  'severity',
  'priority',
  'status',
  'statusCategory',
  'resolution',
  'resolvedAt',
  'canceledAt',
  'updatedAt',
  'affectedVersions',
  'fixVersions',
  'components',
] as const;

export const FAILURE_FIELDS = [
  'interval',
  'failure',
  'failureTime',
  'count',
  'cumulativeCount',
  'length',
  'periodEnd',
  'period',
  'effort',
] as const;

export const FIELDS = [...ISSUE_FIELDS, ...FAILURE_FIELDS] as const;
export type Field = (typeof FIELDS)[number];

export const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', pipe: '|' } as const;
export type SeparatorName = keyof typeof SEPARATORS;

const separatorSchema = z.enum(['comma', 'semicolon', 'tab', 'pipe']);
const mappingSchema = z.partialRecord(z.enum(FIELDS), z.string());
export type Mapping = z.infer<typeof mappingSchema>;

export const readOptionsSchema = z.object({
  sheet: z.string().min(1).optional().describe('The name or number of the xlsx sheet.'),
  dateOrder: z.enum(DATE_ORDERS).optional().describe('How to read a date such as 01/02/2026.'),
  timeZone: timeZoneSchema.optional().describe('The zone of times that name none.'),
  encoding: z.string().min(1).optional().describe('The text encoding, such as windows-1251.'),
  separator: separatorSchema.optional().describe('What stands between the cells of a row.'),
  decimal: z.enum(['point', 'comma']).optional().describe('The decimal mark in an interval or count table.'),
  mapping: mappingSchema.optional().describe('The column for each field. An empty name leaves the field unread.'),
});

export type ReadOptions = z.infer<typeof readOptionsSchema>;

export const layoutSchema = z.object({
  format: z.enum(['csv', 'xlsx', 'json', 'jsonl']),
  encoding: z.string().nullable(),
  separator: separatorSchema.nullable(),
  sheet: z.string().nullable(),
  sheets: z.array(z.string()),
  dateOrder: z.enum(DATE_ORDERS).nullable().describe('Null if no date depended on it.'),
  timeZone: z.string().nullable().describe('Null if every time named its own zone.'),
  columns: z.array(z.string()),
  mapping: mappingSchema.describe('The column that served each field.'),
  notes: z.array(z.string()).describe('What was assumed, and is worth a look.'),
});

/** How a file was read. */
export type Layout = z.infer<typeof layoutSchema>;
