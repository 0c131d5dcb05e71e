import { MINUTE_MS } from '../time.js';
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

/** Without its undefined fields, as it is once stored, so that a snapshot that says nothing new compares equal. */
export function carried<Fields extends Partial<IssueSnapshot>>(
  fields: Fields,
  clean: (value: unknown, field: string) => unknown = (value) => value,
): Fields {
  const kept: Record<string, unknown> = {};
  for (const field in fields) if (fields[field] !== undefined) kept[field] = clean(fields[field], field);
  return kept as Fields;
}

/** `newer` wins wherever it carries a field. */
function overlay(older: IssueSnapshot, newer: IssueSnapshot): IssueSnapshot {
  // An id may stand in for a key that was left out.
  const lacksKey = !newer.key || newer.key === newer.externalId;
  return carried({
    ...older,
    // A reopening ends the old resolution, even where the origin has no such field.
    ...(newer.state === 'open' && older.state === 'closed' && { resolution: null }),
    ...carried(newer),
    ...(newer.resolvedAt !== undefined && { state: completeIssue(newer).state }),
    externalId: newer.externalId ?? older.externalId,
    key: lacksKey ? (older.key ?? newer.key) : newer.key,
    categorised: older.categorised || newer.categorised,
  });
}

function merge(stored: IssueSnapshot, incoming: IssueSnapshot, incomingWins: boolean): IssueSnapshot {
  return incomingWins ? overlay(stored, incoming) : overlay(incoming, stored);
}

/** Positive if `a` was updated later than `b`; undefined unless both say when. */
function compareUpdates(a: IssueSnapshot, b: IssueSnapshot): number | undefined {
  return a.updatedAt == null || b.updatedAt == null ? undefined : a.updatedAt - b.updatedAt;
}

/** Trackers keep whole seconds, so ties are common. An update then wins; a creation or a delete says nothing new. */
function breakTie(stored: IssueSnapshot, { action, issue, changed, changedLabel }: IssueEvent): IssueSnapshot {
  if (!changed) return merge(stored, issue, action === 'updated' || action === 'restored');
  const snapshot = carried({
    ...overlay(issue, stored),
    ...Object.fromEntries(changed.map((field) => [field, issue[field]])),
  });
  if (changedLabel === undefined) return snapshot;
  const labels = new Set(stored.labels);
  if (issue.labels?.includes(changedLabel)) labels.add(changedLabel);
  else labels.delete(changedLabel);
  return { ...snapshot, labels: [...labels] };
}

function snapshotAfter(stored: IssueSnapshot, event: IssueEvent): IssueSnapshot {
  const order = compareUpdates(event.issue, stored) ?? 0;
  return order === 0 ? breakTie(stored, event) : merge(stored, event.issue, order > 0);
}

export function withEvent(stored: TrackedPart | null, event: IssueEvent, arrivedAt: number): TrackedPart {
  const { action, issue, at } = event;
  const snapshot = stored ? snapshotAfter(stored.snapshot, event) : issue;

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
  // A file that was read in the wrong zone runs hours ahead, as its creation time shows, and would hide later news.
  const minutesAhead = Math.max(0, Math.ceil((imported.snapshot.createdAt - tracked.snapshot.createdAt) / MINUTE_MS));
  const fileIsNewer = lastKnownChange(imported.snapshot) - minutesAhead * MINUTE_MS > lastKnownChange(tracked.snapshot);
  const merged = merge(tracked.snapshot, imported.snapshot, fileIsNewer);
  // A file rounds times, may be in another zone, and may shorten keys.
  const { createdAt, key, externalId } = tracked.snapshot;
  return completeIssue({ ...merged, createdAt, key: key ?? merged.key, externalId: externalId ?? merged.externalId });
}
