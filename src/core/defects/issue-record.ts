import { completeIssue, type Issue, type IssueEvent, type IssueSnapshot } from './issue.js';

/** What trackers have said of an issue, by webhook or sync. */
export interface TrackedPart {
  snapshot: IssueSnapshot;
  /** The latest delete or restore. */
  presence?: { deleted: boolean; at: number };
  /** Keys it had before a move, by which an older export still knows it. */
  formerKeys?: string[];
}

/** What files have said of an issue. */
export interface ImportedPart {
  snapshot: IssueSnapshot;
  /** The latest instant in its file, which was exported no earlier. */
  exportedAt: number;
}

/** The two are kept apart, so that the order in which they came makes no difference and an import can be undone. */
export interface IssueRecord {
  tracked: TrackedPart | null;
  imported: ImportedPart | null;
}

/** `newer` wins wherever it carries a field. */
function overlay(older: IssueSnapshot, newer: IssueSnapshot): IssueSnapshot {
  const carried = Object.entries(newer).filter(([, value]) => value !== undefined);
  return {
    ...older,
    ...Object.fromEntries(carried),
    ...(newer.resolvedAt !== undefined && { state: completeIssue(newer).state }),
    externalId: newer.externalId ?? older.externalId,
    key: newer.key ?? older.key,
    categorised: older.categorised || newer.categorised,
  };
}

function merge(stored: IssueSnapshot, incoming: IssueSnapshot, incomingWins: boolean): IssueSnapshot {
  return incomingWins ? overlay(stored, incoming) : overlay(incoming, stored);
}

/** Positive if `a` was updated later than `b`; undefined unless both say when. */
function compareUpdates(a: IssueSnapshot, b: IssueSnapshot): number | undefined {
  return a.updatedAt == null || b.updatedAt == null ? undefined : a.updatedAt - b.updatedAt;
}

export function withEvent(
  stored: TrackedPart | null,
  { action, issue, at }: IssueEvent,
  arrivedAt: number,
): TrackedPart {
  const order = stored ? (compareUpdates(issue, stored.snapshot) ?? 0) : 0;
  // Trackers keep whole seconds, so ties are common. An update then wins; a creation or a delete says nothing new.
  const wins = order > 0 || (order === 0 && (action === 'updated' || action === 'restored'));
  const snapshot = stored ? merge(stored.snapshot, issue, wins) : issue;

  let presence = stored?.presence;
  const happenedAt = at ?? issue.updatedAt ?? arrivedAt;
  if ((action === 'deleted' || action === 'restored') && happenedAt >= (presence?.at ?? -Infinity)) {
    presence = { deleted: action === 'deleted', at: happenedAt };
  }

  const keys = new Set([...(stored?.formerKeys ?? []), stored?.snapshot.key, issue.key]);
  const formerKeys = [...keys].filter((key): key is string => Boolean(key) && key !== snapshot.key);
  return { snapshot, ...(presence && { presence }), ...(formerKeys.length > 0 && { formerKeys }) };
}

export function withRow(stored: ImportedPart | null, row: ImportedPart): ImportedPart {
  if (!stored) return row;
  const order = compareUpdates(row.snapshot, stored.snapshot) ?? row.exportedAt - stored.exportedAt;
  return {
    snapshot: merge(stored.snapshot, row.snapshot, order >= 0),
    exportedAt: Math.max(stored.exportedAt, row.exportedAt),
  };
}

function lastKnownChange({ createdAt, updatedAt, resolvedAt }: IssueSnapshot): number {
  return Math.max(createdAt, updatedAt ?? -Infinity, resolvedAt ?? -Infinity);
}

export function issueOf({ tracked, imported }: IssueRecord): Issue {
  if (!tracked || !imported) {
    const only = tracked ?? imported;
    if (!only) throw new Error('An issue record has neither part.');
    return completeIssue(only.snapshot);
  }
  const fileIsNewer = lastKnownChange(imported.snapshot) > lastKnownChange(tracked.snapshot);
  const merged = merge(tracked.snapshot, imported.snapshot, fileIsNewer);
  // A file rounds times, may be in another zone, and may shorten keys.
  const { createdAt, key, externalId } = tracked.snapshot;
  return completeIssue({ ...merged, createdAt, key: key ?? merged.key, externalId: externalId ?? merged.externalId });
}
