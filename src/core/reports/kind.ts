import { z } from 'zod';
import type { Warning } from '../warning.js';
import { formatReportValue } from './format-value.js';
import type { ReleaseIntensity, ReleaseReference } from './release.js';
import type { ReportPresentation, ReportResults } from './report.js';

/** What a kind computes. Infinity and NaN may be left in: they become null, and such points leave the charts. */
export interface Findings extends Partial<Omit<ReportPresentation, 'title' | 'description'>> {
  results: ReportResults;
  warnings?: Warning[];
}

export interface ReportContext {
  /** The present defect intensity of each release that the document names. */
  releases: ReleaseIntensity[];
}

export interface ReportKind<Schema extends z.ZodType = z.ZodType> {
  name: string;
  title: string;
  /** One line. */
  summary: string;
  schema: Schema;
  compute(document: z.output<Schema>, context: ReportContext): Findings;
  /** The live releases that the caller must look up before `compute`. */
  releases?(document: z.output<Schema>): ReleaseReference[];
}

export function defineKind<Schema extends z.ZodType>(kind: ReportKind<Schema>): ReportKind<Schema> {
  return kind;
}

const TIME_UNITS = [
  'seconds',
  'minutes',
  'hours',
  'days',
  'weeks',
  'months',
  'years',
  'cycles',
  'kilometres',
  'miles',
] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

export const commonFields = {
  title: z.string().trim().min(1).max(200).optional().describe('The heading of the report.'),
  description: z.string().max(4000).optional().describe('Printed under the heading.'),
  timeUnit: z.enum(TIME_UNITS).default('hours').describe('The unit of every time in the document. Rates are per this.'),
};

type DocumentShape<Name extends string, Shape> = { kind: z.ZodLiteral<Name> } & typeof commonFields & Shape;

/** A strict object of `kind`, the fields that every document has, and `shape`. */
export function documentSchema<Name extends string, Shape extends z.ZodRawShape>(
  name: Name,
  shape: Shape,
): z.ZodObject<DocumentShape<Name, Shape>, z.core.$strict> {
  return z.strictObject({ kind: z.literal(name), ...commonFields, ...shape });
}

/** `time` may be left out in the label of a figure that is then left out too. */
export function duration(time: number | undefined, unit: TimeUnit): string {
  return `${formatReportValue(time ?? null)} ${time === 1 ? unit.slice(0, -1) : unit}`;
}

export function perUnit(unit: TimeUnit): string {
  return `per ${unit.slice(0, -1)}`;
}

/** The sections of one report, in order. */
export function mergeFindings(...sections: (Findings | undefined)[]): Findings {
  const given = sections.filter((section) => section !== undefined);
  return {
    results: Object.fromEntries(given.flatMap(({ results }) => Object.entries(results))),
    warnings: given.flatMap(({ warnings = [] }) => warnings),
    figures: given.flatMap(({ figures = [] }) => figures),
    tables: given.flatMap(({ tables = [] }) => tables),
    charts: given.flatMap(({ charts = [] }) => charts),
    assumptions: given.flatMap(({ assumptions = [] }) => assumptions),
    diagram: given.find(({ diagram }) => diagram)?.diagram,
  };
}
