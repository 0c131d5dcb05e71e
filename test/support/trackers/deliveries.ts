import { createHmac } from 'node:crypto';
import { bugzillaBug, githubIssue, gitlabIssue, iso, jiraIssue, labelOf } from './bugs.js';

export const hmac = (secret, body) => createHmac('sha256', secret).update(body).digest('hex');
export const basic = (user, password) => `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;

const repositoryOf = (bug) => ({ full_name: `acme/${bug.project}` });

function githubPayload(action, bug, { from, to }) {
  const names = { created: 'opened', updated: 'edited', deleted: to ? 'transferred' : 'deleted' };
  const changes = {
    ...(from && { old_issue: githubIssue(from), old_repository: repositoryOf(from) }),
    ...(to && { new_issue: githubIssue(to), new_repository: repositoryOf(to) }),
  };
  return { action: names[action], issue: githubIssue(bug), repository: repositoryOf(bug), changes };
}

function azureWorkItem(bug) {
  const fields = {
    'System.Title': bug.title,
    'System.WorkItemType': bug.isBug ? 'Bug' : 'Task',
    'System.State': bug.closed ? 'Closed' : 'Active',
    'System.Reason': bug.closed ? 'Verified' : 'New',
    'System.CreatedDate': iso(bug.createdAt),
    'System.ChangedDate': iso(bug.updatedAt),
    ...(bug.closed && {
      'Microsoft.VSTS.Common.ClosedDate': iso(bug.closedAt),
      'Microsoft.VSTS.Common.ResolvedReason': bug.duplicate ? 'Duplicate' : 'Fixed',
    }),
  };
  return { id: bug.id, fields };
}

/** For each tracker: the payload of an action (created, updated, deleted or restored), and the headers that vouch for it. */
const SENDERS = {
  github: {
    payload: githubPayload,
    headers: (body, secret) => ({ 'x-github-event': 'issues', 'x-hub-signature-256': `sha256=${hmac(secret, body)}` }),
  },
  gitea: {
    payload: githubPayload,
    headers: (body, secret) => ({ 'x-gitea-event': 'issues', 'x-gitea-signature': hmac(secret, body) }),
  },
  gitlab: {
    payload: (action, bug) => ({
      object_kind: 'issue',
      project: { path_with_namespace: `acme/${bug.project}` },
      labels: [{ title: labelOf(bug) }],
      object_attributes: {
        ...gitlabIssue(bug),
        action: action === 'created' ? 'open' : 'update',
        milestone_id: 4,
        duplicated_to_id: bug.duplicate ? 77 : null,
      },
    }),
    headers: (_, secret) => ({ 'x-gitlab-token': secret }),
  },
  jira: {
    payload: (action, bug, { at }) => ({ webhookEvent: `jira:issue_${action}`, timestamp: at, issue: jiraIssue(bug) }),
    headers: (body, secret) => ({ 'x-hub-signature': `sha256=${hmac(secret, body)}` }),
  },
  linear: {
    payload: (action, bug, { at }) => ({
      type: 'Issue',
      action: { created: 'create', updated: 'update', deleted: 'remove', restored: 'restore' }[action],
      createdAt: iso(at),
      data: {
        id: `uuid-${bug.id}`,
        identifier: `${bug.project.toUpperCase()}-${bug.number}`,
        title: bug.title,
        labels: [{ name: labelOf(bug) }],
        state: { name: 'A state', type: bug.closed ? (bug.duplicate ? 'duplicate' : 'completed') : 'started' },
        createdAt: iso(bug.createdAt),
        updatedAt: iso(bug.updatedAt),
        completedAt: iso(bug.closedAt),
        ...(action === 'deleted' && { trashed: true, archivedAt: iso(at) }),
      },
    }),
    headers: (body, secret) => ({ 'linear-signature': hmac(secret, body) }),
  },
  'azure-devops': {
    payload: (action, bug, { at }) => ({
      id: `${action}-${bug.id}-${at}`,
      eventType: `workitem.${action}`,
      createdDate: iso(at),
      resource: action === 'updated' ? { id: 2, fields: {}, revision: azureWorkItem(bug) } : azureWorkItem(bug),
    }),
    headers: (_, secret) => ({ authorization: basic('anyone', secret) }),
  },
  bugzilla: {
    payload: (action, bug, { at }) => ({
      bug: { ...bugzillaBug(bug), type: bug.isBug ? 'defect' : 'enhancement' },
      event: {
        routing_key: action === 'created' ? 'bug.create' : 'bug.modify:resolution',
        time: iso(at).slice(0, 19),
        changes: bug.closedAt === at ? [{ field: 'resolution', removed: '', added: 'FIXED' }] : [],
      },
    }),
    headers: (_, secret) => ({ 'x-faultcast-token': secret }),
  },
  redmine: {
    payload: (action, bug, { at }) => ({
      type: `issue.${action}`,
      timestamp: iso(at),
      data: {
        issue: {
          id: bug.id,
          subject: bug.title,
          tracker: { id: 1, name: bug.isBug ? 'Bug' : 'Feature' },
          status: { name: bug.closed ? (bug.duplicate ? 'Duplicate' : 'Closed') : 'New', is_closed: bug.closed },
          created_on: iso(bug.createdAt),
          updated_on: iso(bug.updatedAt),
          closed_on: iso(bug.closedAt),
        },
      },
    }),
    headers: (body, secret) => ({ 'x-redmine-signature-256': `sha256=${hmac(secret, body)}` }),
  },
  generic: {
    payload: (action, bug, { at }) => ({
      id: bug.id,
      key: `${bug.project.toUpperCase()}-${bug.number}`,
      title: bug.title,
      type: labelOf(bug),
      state: bug.closed ? 'closed' : 'open',
      resolution: bug.duplicate ? 'duplicate' : null,
      createdAt: iso(bug.createdAt),
      updatedAt: iso(at),
      resolvedAt: iso(bug.closedAt),
      deleted: { deleted: true, restored: false }[action],
    }),
    headers: (body, secret) => ({ 'x-faultcast-signature': `sha256=${hmac(secret, body)}` }),
  },
};

/** `at` is when it happened; `from` and `to` are the other copy in a GitHub transfer. */
export function payloadOf(tracker, action, bug, details = {}) {
  return SENDERS[tracker].payload(action, bug, { at: bug.updatedAt, ...details });
}

export function signed(tracker, payload, secret) {
  const body = Buffer.from(typeof payload === 'string' ? payload : JSON.stringify(payload));
  return {
    headers: { 'content-type': 'application/json', ...SENDERS[tracker].headers(body, secret) },
    body,
  };
}
