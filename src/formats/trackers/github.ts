import { z } from 'zod';
import type { IssueEvent, IssueSnapshot } from '../../core/defects/issue.js';
import { isSigned } from './authentication.js';
import {
  identifier,
  listOf,
  optionalName,
  optionalText,
  optionalTime,
  optionalTitle,
  present,
  time,
} from './fields.js';
import { payloadBytes, payloadReader, requiredHeader } from './payload.js';
import type { Delivery, Webhook, WebhookReading } from './webhook.js';

/** The same in webhooks and the REST API, and in Gitea's copy of both. */
export const githubIssueSchema = z.object({
  id: identifier,
  number: identifier,
  title: optionalText,
  html_url: optionalText,
  type: optionalName,
  labels: listOf(optionalName),
  milestone: optionalTitle,
  state: z.enum(['open', 'closed']),
  state_reason: optionalText,
  created_at: time,
  updated_at: optionalTime,
  closed_at: optionalTime,
});

export function githubSnapshot(issue: z.output<typeof githubIssueSchema>, repository: string): IssueSnapshot {
  const closed = issue.state === 'closed';
  return {
    externalId: issue.id,
    key: `${repository}#${issue.number}`,
    title: issue.title,
    url: issue.html_url,
    type: issue.type,
    labels: issue.labels,
    categorised: true,
    fixVersions: present(issue.milestone),
    state: issue.state,
    resolution: closed ? issue.state_reason : null,
    createdAt: issue.created_at,
    updatedAt: issue.updated_at,
    resolvedAt: closed ? issue.closed_at : null,
  };
}

const repositorySchema = z.object({ full_name: z.string() });

const payloadSchema = z.object({
  action: z.string(),
  issue: githubIssueSchema,
  repository: repositorySchema,
  label: optionalName,
  changes: z
    .object({
      old_issue: githubIssueSchema.nullish(),
      old_repository: repositorySchema.nullish(),
      new_issue: githubIssueSchema.nullish(),
      new_repository: repositorySchema.nullish(),
    })
    .nullish(),
});

const STATE_FIELDS: IssueEvent['changed'] = ['state', 'resolution', 'resolvedAt'];

/** A template or a bot sets off several of these within a second, and they arrive in any order. */
const CHANGED_BY = new Map<string, IssueEvent['changed']>([
  ['labeled', ['labels']],
  ['unlabeled', ['labels']],
  ['label_updated', ['labels']],
  ['label_cleared', ['labels']],
  ['typed', ['type']],
  ['untyped', ['type']],
  ['milestoned', ['fixVersions']],
  ['demilestoned', ['fixVersions']],
  ['closed', STATE_FIELDS],
  ['reopened', STATE_FIELDS],
  ['assigned', []],
  ['unassigned', []],
  ['locked', []],
]);

function actionOf(action: string): IssueEvent['action'] {
  if (action === 'opened') return 'created';
  return action === 'deleted' || action === 'transferred' ? 'deleted' : 'updated';
}

/** Reads an `issues` event of GitHub or Gitea, and ignores any other. */
export function readIssuesEvent(event: string, delivery: Delivery): WebhookReading {
  if (event !== 'issues') return { event, ignored: event === 'ping' ? 'A ping.' : 'Not an issue event.' };
  const { action, issue, repository, label, changes } = payloadReader(payloadBytes(delivery))(payloadSchema);
  const events: IssueEvent[] = [
    {
      action: actionOf(action),
      issue: githubSnapshot(issue, repository.full_name),
      changed: CHANGED_BY.get(action),
      ...(label && action.endsWith('labeled') && { changedLabel: label }),
    },
  ];
  // A transfer changes the id. Each side's delivery names the other copy, so either one alone leaves a single issue.
  if (changes?.old_issue && changes.old_repository)
    events.push({ action: 'deleted', issue: githubSnapshot(changes.old_issue, changes.old_repository.full_name) });
  if (changes?.new_issue && changes.new_repository)
    events.push({ action: 'created', issue: githubSnapshot(changes.new_issue, changes.new_repository.full_name) });
  return { event: `issues.${action}`, events };
}

export const github: Webhook = {
  title: 'GitHub',
  setupSteps: [
    'In the repository or organization, open Settings > Webhooks > Add webhook.',
    'Paste the webhook URL as "Payload URL" and the secret as "Secret". Either content type works.',
    'Choose "Let me select individual events", tick "Issues", and add the webhook.',
  ],
  keptHeaders: ['x-github-event', 'x-github-delivery'],
  isAuthentic: ({ headers, body }, secret) => isSigned(headers['x-hub-signature-256'], body, secret),
  deliveryId: ({ headers }) => headers['x-github-delivery'] ?? null,
  read: (delivery) => readIssuesEvent(requiredHeader(delivery, 'X-GitHub-Event'), delivery),
};
