import type { EntityManager } from 'typeorm';
import { handleOf, isNameless, minuteOf, type Identity } from '../../core/defects/identity.js';
import { IssueIndex } from '../../core/defects/issue-index.js';
import { queryPrepared } from '../../platform/database/prepared.js';
import type { LockedProject } from '../projects/project-changes.js';
import { STORED_COLUMNS } from './issue-table.js';
import { identityOf, type StoredIssue } from './stored-issue.js';

// OFFSET 0 keeps each look-up a probe of its index, whatever the planner thinks of the table.
const lookUp = (parameter: string, condition: string): string =>
  `SELECT found.* FROM unnest(${parameter}) wanted, LATERAL (SELECT ${STORED_COLUMNS} FROM issues WHERE ${condition} OFFSET 0) found`;

const IN_MINUTE = `project_id = $1 AND found_at >= to_timestamp(wanted / 1000) AND found_at < to_timestamp(wanted / 1000 + 60)`;

const CANDIDATES = [
  lookUp('$2::text[]', 'project_id::text || external_id = wanted AND external_id IS NOT NULL'),
  lookUp('$3::text[]', 'project_id::text || handle = wanted AND handle IS NOT NULL'),
  lookUp('$4::float8[]', IN_MINUTE),
  lookUp('$5::float8[]', `${IN_MINUTE} AND external_id IS NULL AND handle IS NULL`),
].join(' UNION ALL ');

async function loadCandidates(manager: EntityManager, projectId: string, seen: Identity[]): Promise<StoredIssue[]> {
  if (seen.length === 0) return [];
  const inProject = (names: (string | null | undefined)[]): string[] =>
    [...new Set(names)].flatMap((name) => (name ? projectId + name : []));
  const minutes = (issues: Identity[]): number[] => [...new Set(issues.map(minuteOf))];
  // A file's key may be one that the issue has since given up, so that too is looked for by time.
  const needsTime = (issue: Identity): boolean => isNameless(issue) || !issue.tracker;
  const rows = await queryPrepared<StoredIssue>(manager, CANDIDATES, [
    projectId,
    inProject(seen.map(({ externalId }) => externalId)),
    inProject(seen.map(({ key }) => key && handleOf(key))),
    minutes(seen.filter(needsTime)),
    minutes(seen.filter((issue) => !needsTime(issue))),
  ]);
  return [...new Map(rows.map((row) => [row.id, row])).values()];
}

/** An index of every stored issue that one of `seen` could be. */
export async function indexOfCandidates(
  manager: EntityManager,
  project: LockedProject,
  seen: Identity[],
  isEligible: (issue: StoredIssue) => boolean = () => true,
): Promise<IssueIndex<StoredIssue>> {
  const index = new IssueIndex(identityOf, project.hasOneSource);
  for (const candidate of (await loadCandidates(manager, project.id, seen)).filter(isEligible)) index.add(candidate);
  return index;
}
