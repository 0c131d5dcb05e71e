import { createHmac } from 'node:crypto';
import { z } from 'zod';
import type { IssueEvent, IssueSnapshot } from '../../core/defects/issue.js';
import { isSame } from './authentication.js';
import { identifier, listOf, optionalText, optionalTime, optionalTitle, present, time } from './fields.js';
import { payloadReader } from './payload.js';
import type { Delivery, Webhook, WebhookReading } from './webhook.js';

const SIGNING_TOKEN_PREFIX = 'whsec_';

const sharedFields = z.object({
  id: identifier,
  iid: identifier,
  title: optionalText,
  type: optionalText,
  severity: optionalText,
  state: z.string(),
  moved_to_id: optionalText,
  created_at: time,
  updated_at: optionalTime,
  closed_at: optionalTime,
});

/** The REST API writes `TEST_CASE` where a webhook writes `Test Case`. */
function typeName(type: string): string {
  return type
    .toLowerCase()
    .replaceAll('_', ' ')
    .replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

function eventOf(
  action: IssueEvent['action'],
  issue: z.output<typeof sharedFields>,
  isDuplicate: boolean,
  rest: Partial<IssueSnapshot>,
): IssueEvent {
  const closed = issue.state === 'closed';
  const severity = issue.severity?.toLowerCase() ?? 'unknown';
  return {
    // A move closes the issue and makes a copy under another id, which is the one to count.
    action: issue.moved_to_id === null ? action : 'deleted',
    issue: {
      externalId: issue.id,
      title: issue.title,
      type: issue.type && typeName(issue.type),
      categorised: true,
      severity: severity === 'unknown' ? null : severity,
      state: closed ? 'closed' : 'open',
      resolution: closed && isDuplicate ? 'duplicate' : null,
      createdAt: issue.created_at,
      updatedAt: issue.updated_at,
      resolvedAt: closed ? issue.closed_at : null,
      ...rest,
    },
  };
}

export const gitlabRestIssueSchema = sharedFields.extend({
  web_url: optionalText,
  labels: listOf(optionalText),
  milestone: optionalTitle,
  _links: z.object({ closed_as_duplicate_of: optionalText }).nullish(),
});

export function gitlabRestEvent(issue: z.output<typeof gitlabRestIssueSchema>, projectPath: string): IssueEvent {
  return eventOf('updated', issue, !!issue._links?.closed_as_duplicate_of, {
    key: `${projectPath}#${issue.iid}`,
    url: issue.web_url,
    labels: issue.labels,
    fixVersions: present(issue.milestone),
  });
}

const payloadSchema = z.object({
  project: z.object({ path_with_namespace: z.string() }).nullish(),
  labels: listOf(optionalTitle),
  object_attributes: sharedFields.extend({
    action: optionalText,
    url: optionalText,
    milestone_id: optionalText,
    duplicated_to_id: optionalText,
  }),
});

const envelopeSchema = z.object({ object_kind: optionalText });

function read({ body }: Delivery): WebhookReading {
  const payload = payloadReader(body);
  const { object_kind: kind } = payload(envelopeSchema);
  if (kind !== 'issue' && kind !== 'work_item') return { event: kind ?? 'unknown', ignored: 'Not an issue event.' };
  const { project, labels, object_attributes: issue } = payload(payloadSchema);
  const event = eventOf(issue.action === 'open' ? 'created' : 'updated', issue, issue.duplicated_to_id !== null, {
    key: `${project?.path_with_namespace ?? ''}#${issue.iid}`,
    url: issue.url,
    labels,
    // Only the milestone's id is sent, so a name that came by sync or file stays.
    ...(issue.milestone_id === null && { fixVersions: [] }),
  });
  return { event: present(kind, issue.action).join('.'), events: [event] };
}

/** The Standard Webhooks scheme. */
function hasSignature({ headers, body }: Delivery, secret: string): boolean {
  if (!secret.startsWith(SIGNING_TOKEN_PREFIX)) return false;
  const key = Buffer.from(secret.slice(SIGNING_TOKEN_PREFIX.length), 'base64');
  if (key.length === 0) return false;
  const expected = createHmac('sha256', key)
    .update(`${headers['webhook-id']}.${headers['webhook-timestamp']}.`)
    .update(body)
    .digest('base64');
  return (headers['webhook-signature'] ?? '').split(' ').some((signature) => isSame(signature, `v1,${expected}`));
}

export const gitlab: Webhook = {
  title: 'GitLab',
  setupSteps: [
    'In the project or group, open Settings > Webhooks > Add new webhook.',
    'Paste the webhook URL as "URL", and the secret as "Secret token" or, from GitLab 19, as the signing token.',
    'Tick the triggers for issue (or work item) events, the confidential ones too, and add the webhook.',
    'Set up sync as well: GitLab sends neither deletions nor the names of milestones.',
  ],
  keptHeaders: ['webhook-id', 'idempotency-key'],
  isAuthentic: (delivery, secret) =>
    isSame(delivery.headers['x-gitlab-token'], secret) || hasSignature(delivery, secret),
  deliveryId: ({ headers }) => headers['webhook-id'] ?? headers['idempotency-key'] ?? null,
  read,
};
