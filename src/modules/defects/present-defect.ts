import { issueOf } from '../../core/defects/issue-record.js';
import type { Issue } from '../../core/defects/issue.js';
import type { Classification } from '../../core/defects/rules.js';
import { isoOf } from '../../core/time.js';
import { isoOrNull } from '../../platform/http/fields.js';
import type { StoredIssue } from '../issues/stored-issue.js';
import type { ListedDefect } from './defect.schemas.js';

export type ClassifiedIssue = StoredIssue & Classification;

export function presentIssue(
  issue: Issue,
  { severity, leftOut }: Classification,
): Omit<ListedDefect, 'id' | 'countsByHand'> {
  const { createdAt, updatedAt, resolvedAt, url, categorised, ...fields } = issue;
  return {
    ...fields,
    url: url && /^https?:\/\//i.test(url) ? url : null,
    severity,
    foundAt: isoOf(createdAt),
    updatedAt: isoOrNull(updatedAt),
    resolvedAt: isoOrNull(resolvedAt),
    leftOut,
  };
}

export function presentDefect(stored: ClassifiedIssue): ListedDefect {
  return { id: stored.id, ...presentIssue(issueOf(stored), stored), countsByHand: stored.countsByHand };
}
