/** A tracker item in no tracker's shape. The builders beside this file dress it as each tracker would. */
export function aBug(number: number, changes = {}) {
  const createdAt = Date.UTC(2025, 0, 1) + number * 3_600_000;
  return {
    id: 9000 + number,
    number,
    project: 'app',
    title: `Crash ${number}`,
    isBug: true,
    closed: false,
    duplicate: false,
    createdAt,
    updatedAt: createdAt,
    /** Stays after a reopen, as it does in several trackers. */
    closedAt: null,
    movedTo: null,
    ...changes,
  };
}

export const iso = (instant) => (instant === null ? null : new Date(instant).toISOString());
const jiraTime = (instant) => instant && iso(instant - 8 * 3_600_000).replace('Z', '-0800');
const times = (bug) => ({
  created_at: iso(bug.createdAt),
  updated_at: iso(bug.updatedAt),
  closed_at: iso(bug.closedAt),
});
export const labelOf = (bug) => (bug.isBug ? 'bug' : 'enhancement');

export const githubIssue = (bug) => ({
  id: bug.id,
  number: bug.number,
  title: bug.title,
  labels: [{ name: labelOf(bug) }],
  milestone: { title: '2.0' },
  state: bug.closed ? 'closed' : 'open',
  state_reason: bug.closed ? (bug.duplicate ? 'duplicate' : 'completed') : null,
  ...times(bug),
});

export const gitlabIssue = (bug) => ({
  id: bug.id,
  iid: bug.number,
  title: bug.title,
  state: bug.closed ? 'closed' : 'opened',
  moved_to_id: bug.movedTo,
  ...times(bug),
});

export const jiraIssue = (bug) => ({
  id: String(bug.id),
  key: `${bug.project.toUpperCase()}-${bug.number}`,
  self: `https://jira.example.com/jira/rest/api/2/issue/${bug.id}`,
  fields: {
    summary: bug.title,
    issuetype: { name: bug.isBug ? 'Bug' : 'Story' },
    status: { statusCategory: { key: bug.closed ? 'done' : 'indeterminate' } },
    resolution: bug.closed ? { name: bug.duplicate ? 'Duplicate' : 'Fixed' } : null,
    fixVersions: [{ name: '2.0' }],
    created: jiraTime(bug.createdAt),
    updated: jiraTime(bug.updatedAt),
    resolutiondate: jiraTime(bug.closedAt),
  },
});

/** As a stock server has it: no type and no close time. */
export const bugzillaBug = (bug) => ({
  id: bug.id,
  summary: bug.title,
  severity: bug.isBug ? 'major' : 'enhancement',
  priority: '---',
  version: 'unspecified',
  target_milestone: '2.0',
  resolution: bug.closed ? (bug.duplicate ? 'DUPLICATE' : 'FIXED') : '',
  creation_time: iso(bug.createdAt),
  last_change_time: iso(bug.updatedAt),
});
