import { z } from 'zod';
import { parseAsOf, startOfDay } from '../as-of.js';
import type { Issue } from './issue.js';
import { severitiesFrom, severitySchema, type Severity } from './severity.js';

const names = z.array(z.string().trim().min(1).max(200)).max(200);

export const scopeSchema = z
  .strictObject({
    versions: names.describe('Affected or fixed in any of these versions or milestones.'),
    affectedVersions: names,
    fixVersions: names.describe('Fix versions, milestones or iterations.'),
    labels: names,
    components: names,
    severity: severitySchema.describe('This severity or worse.'),
    from: z.iso.date().describe('Found on or after this day.'),
    until: z.iso.date().describe('Found on or before this day. Observation ends there too.'),
  })
  .partial()
  .refine(({ from, until }) => !from || !until || from <= until, { path: ['until'], error: 'is earlier than from' });

/** Which defects belong to a release: those that meet every field, each by any of its values. */
export type Scope = z.infer<typeof scopeSchema>;

/** A scope in the terms that are stored and indexed. A defect needs one tag of each group. */
export interface Selector {
  tagGroups: string[][];
  from: number | null;
  until: number | null;
}

const TAGGED_FIELDS = ['affectedVersions', 'fixVersions', 'components', 'labels'] as const;
export type TaggedField = (typeof TAGGED_FIELDS)[number];

export const tagOf = (field: TaggedField | 'severity', value: string): string => `${field}:${value.toLowerCase()}`;

const tagged = (field: TaggedField | 'severity', values: string[] = []): string[] =>
  values.map((value) => tagOf(field, value));

export function tagsOf(issue: Issue, severity: Severity | null): string[] {
  const tags = TAGGED_FIELDS.flatMap((field) => tagged(field, issue[field]));
  return [...new Set(severity ? [...tags, tagOf('severity', severity)] : tags)];
}

export function selectorOf(scope: Scope, timeZone: string): Selector {
  const groups = [
    ...TAGGED_FIELDS.map((field) => tagged(field, scope[field])),
    [...tagged('affectedVersions', scope.versions), ...tagged('fixVersions', scope.versions)],
    tagged('severity', scope.severity && severitiesFrom(scope.severity)),
  ];
  return {
    tagGroups: groups.filter((group) => group.length > 0),
    from: scope.from ? startOfDay(scope.from, timeZone) : null,
    until: scope.until ? parseAsOf(scope.until, timeZone) : null,
  };
}

export function selects(
  { tagGroups, from, until }: Selector,
  { tags, foundAt }: { tags: string[]; foundAt: number },
): boolean {
  const inTime = foundAt >= (from ?? -Infinity) && foundAt <= (until ?? Infinity);
  return inTime && tagGroups.every((group) => group.some((tag) => tags.includes(tag)));
}
