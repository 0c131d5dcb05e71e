import { handleOf, type Identity } from '../../core/defects/identity.js';
import { issueOf, type ImportedPart, type IssueRecord } from '../../core/defects/issue-record.js';
import type { Classifier } from '../../core/defects/rules.js';
import { tagsOf } from '../../core/defects/scope.js';
import type { Severity } from '../../core/defects/severity.js';
import { storableText } from '../../platform/database/storable-text.js';
import { timeOrderedUuid } from '../../platform/database/time-ordered-uuid.js';

/** What is known of an issue. Every other column of its row follows from this and the project's rules. */
export interface StoredIssue extends IssueRecord {
  id: string;
  /** The source that last spoke of it, and that source's tracker. */
  sourceId: string | null;
  tracker: string | null;
  /** Overrules the project's rules. */
  countsByHand: boolean | null;
}

export interface IssueRow extends StoredIssue {
  externalId: string | null;
  handle: string | null;
  key: string | null;
  title: string | null;
  foundAt: number;
  resolvedAt: number | null;
  open: boolean;
  severity: Severity | null;
  /** Why it is not a defect; null if it is one. */
  leftOut: string | null;
  tags: string[];
}

export function newIssue(imported: ImportedPart | null): StoredIssue {
  return { id: timeOrderedUuid(), sourceId: null, tracker: null, tracked: null, imported, countsByHand: null };
}

export function identityOf(stored: StoredIssue): Identity {
  const { externalId, key, title, createdAt } = issueOf(stored);
  return {
    externalId,
    key,
    title,
    createdAt,
    sourceId: stored.sourceId,
    tracker: stored.tracker,
    formerKeys: stored.tracked?.formerKeys,
  };
}

function whyLeftOut({ tracked, countsByHand }: StoredIssue, byRules: string | null): string | null {
  if (tracked?.presence?.deleted) return 'deleted or moved in the tracker';
  if (countsByHand === null) return byRules && storableText(byRules, Infinity);
  return countsByHand ? null : 'left out by hand';
}

export function rowOf(stored: StoredIssue, classify: Classifier): IssueRow {
  const issue = issueOf(stored);
  const { severity, leftOut } = classify(issue);
  // Spelled out: on Node.js 20, adding fields to a spread object takes twenty times as long.
  return {
    id: stored.id,
    sourceId: stored.sourceId,
    tracker: stored.tracker,
    tracked: stored.tracked,
    imported: stored.imported,
    countsByHand: stored.countsByHand,
    externalId: issue.externalId,
    handle: issue.key && handleOf(issue.key),
    key: issue.key,
    title: issue.title,
    foundAt: issue.createdAt,
    resolvedAt: issue.resolvedAt,
    open: issue.state === 'open',
    severity,
    leftOut: whyLeftOut(stored, leftOut),
    tags: tagsOf(issue, severity),
  };
}
