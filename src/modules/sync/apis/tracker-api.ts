import { z } from 'zod';
import type { IssueEvent } from '../../../core/defects/issue.js';
import { InputError, parseInput } from '../../../core/input-error.js';
import { identifier } from '../../../formats/trackers/fields.js';

export interface Connection {
  /** With no slash at its end. */
  baseUrl: string;
  remoteProject: string;
  user: string | null;
  credential: string | null;
  signal: AbortSignal;
}

export interface Page {
  /** Of everything on the page, pull requests and unreadable items too. */
  ids: string[];
  events: IssueEvent[];
  /** Why each unreadable item is so. */
  problems: string[];
  /** The cursor of the next page; null after the last. */
  next: string | null;
  total: number | null;
}

export interface RemoteProject {
  /** How the keys of its issues start. Given only where no issue can be hidden from the credential. */
  keyPrefix?: string;
  /**
   * Lists the issues changed since a time, or all of them. The order is that of creation: in the order of change, an
   * edit during the walk would shift the rows and hide one.
   */
  page: (since: number | null, cursor: string | null) => Promise<Page>;
  /** Asks after an issue that a listing lacked. */
  find: (issue: { externalId: string; key: string }) => Promise<IssueEvent | 'gone' | 'hidden'>;
}

/** Checks the credential and the project first, because several trackers answer a bad one with an empty list. */
export type TrackerApi = (connection: Connection) => Promise<RemoteProject>;

export const itemsSchema = z.array(z.looseObject({ id: identifier }));

/** One odd item must not stop the sync for good, so it is reported and passed over. */
export function readItems<Schema extends z.ZodType>(
  items: z.output<typeof itemsSchema>,
  schema: Schema,
): { issues: z.output<Schema>[]; problems: string[] } {
  const issues: z.output<Schema>[] = [];
  const problems: string[] = [];
  for (const item of items) {
    try {
      issues.push(parseInput(schema, item));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(`the issue with id ${item.id}: ${error.message}`);
    }
  }
  return { issues, problems };
}

export const idsOf = (items: z.output<typeof itemsSchema>): string[] => items.map(({ id }) => id);

export const numberInKey = (key: string): string => key.slice(key.lastIndexOf('#') + 1);

/** ISO 8601 in whole seconds, which every one of the APIs reads. */
export const sinceParameter = (since: number): string => new Date(since).toISOString().replace(/\.\d+Z$/, 'Z');
