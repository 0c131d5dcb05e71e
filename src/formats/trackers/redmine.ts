import { z } from 'zod';
import type { IssueEvent, IssueSnapshot } from '../../core/defects/issue.js';
import { isSigned } from './authentication.js';
import { identifier, optionalName, optionalText, optionalTime, present, time } from './fields.js';
import { payloadReader } from './payload.js';
import type { Delivery, Webhook, WebhookReading } from './webhook.js';

const ACTIONS = new Map<string, IssueEvent['action']>([
  ['issue.created', 'created'],
  ['issue.updated', 'updated'],
  ['issue.deleted', 'deleted'],
]);

const issueSchema = z.object({
  id: identifier,
  subject: optionalText,
  tracker: optionalName,
  priority: optionalName,
  fixed_version: optionalName,
  category: optionalName,
  status: z.object({ name: optionalText, is_closed: z.boolean() }),
  created_on: time,
  updated_on: optionalTime,
  closed_on: optionalTime,
});

const envelopeSchema = z.object({ type: z.string() });
const payloadSchema = z.object({ timestamp: optionalTime, data: z.object({ issue: issueSchema }) });

function snapshotOf(issue: z.output<typeof issueSchema>): IssueSnapshot {
  const closed = issue.status.is_closed;
  return {
    externalId: issue.id,
    key: issue.id,
    title: issue.subject,
    type: issue.tracker,
    categorised: true,
    priority: issue.priority,
    fixVersions: present(issue.fixed_version),
    components: present(issue.category),
    state: closed ? 'closed' : 'open',
    // Redmine has no resolution field: a status such as "Rejected" does that job.
    resolution: closed ? issue.status.name : null,
    createdAt: issue.created_on,
    updatedAt: issue.updated_on,
    resolvedAt: closed ? issue.closed_on : null,
  };
}

function read({ body }: Delivery): WebhookReading {
  const payload = payloadReader(body);
  const { type: event } = payload(envelopeSchema);
  const action = ACTIONS.get(event);
  if (!action) return { event, ignored: 'Not an issue event.' };
  const { timestamp, data } = payload(payloadSchema);
  return { event, events: [{ action, issue: snapshotOf(data.issue), at: timestamp ?? undefined }] };
}

export const redmine: Webhook = {
  title: 'Redmine',
  setupSteps: [
    'In Redmine 7.0 or later, have an administrator enable webhooks and give your role the permission to use them.',
    'Open My account > Webhooks > New webhook, and paste the webhook URL and the secret.',
    'Tick the events for a created, updated and deleted issue, choose the projects, and mark the webhook active.',
  ],
  keptHeaders: [],
  isAuthentic: ({ headers, body }, secret) => isSigned(headers['x-redmine-signature-256'], body, secret),
  deliveryId: () => null,
  read,
};
