import { z } from 'zod';
import type { IssueEvent, IssueSnapshot } from '../../core/defects/issue.js';
import { isAuthorized, isSigned } from './authentication.js';
import { identifier, listOf, optionalName, optionalText, optionalTime, time } from './fields.js';
import { payloadReader } from './payload.js';
import type { Delivery, Webhook, WebhookReading } from './webhook.js';

const fieldsSchema = z.object({
  summary: optionalText,
  issuetype: optionalName,
  labels: listOf(optionalText),
  priority: optionalName,
  versions: listOf(optionalName),
  fixVersions: listOf(optionalName),
  components: listOf(optionalName),
  status: z.object({ statusCategory: z.object({ key: optionalText }).nullish() }).nullish(),
  resolution: optionalName,
  created: time,
  updated: optionalTime,
  resolutiondate: optionalTime,
});

export const JIRA_FIELDS = Object.keys(fieldsSchema.shape);

export const jiraIssueSchema = z.object({ id: identifier, key: identifier, self: optionalText, fields: fieldsSchema });

export function jiraSnapshot({ id, key, self, fields }: z.output<typeof jiraIssueSchema>): IssueSnapshot {
  const category = fields.status?.statusCategory?.key;
  const closed = category ? category === 'done' : fields.resolution !== null;
  const site = self?.includes('/rest/') ? self.slice(0, self.lastIndexOf('/rest/')) : null;
  return {
    externalId: id,
    key,
    title: fields.summary,
    url: site && `${site}/browse/${key}`,
    type: fields.issuetype,
    labels: fields.labels,
    categorised: true,
    priority: fields.priority,
    affectedVersions: fields.versions,
    fixVersions: fields.fixVersions,
    components: fields.components,
    state: closed ? 'closed' : 'open',
    resolution: closed ? fields.resolution : null,
    createdAt: fields.created,
    updatedAt: fields.updated,
    resolvedAt: closed ? fields.resolutiondate : null,
  };
}

// A move to another project is an update: it keeps the id and changes the key.
const ACTIONS = new Map<string, IssueEvent['action']>([
  ['jira:issue_created', 'created'],
  ['jira:issue_updated', 'updated'],
  ['jira:issue_deleted', 'deleted'],
]);

const envelopeSchema = z.object({ webhookEvent: z.string() });
const changeSchema = z.object({ field: optionalText, fromString: optionalText });
const payloadSchema = z.object({
  timestamp: z.number().nullish(),
  issue: jiraIssueSchema,
  changelog: z
    .object({ items: z.array(changeSchema) })
    .nullish()
    .catch(null),
});

function read({ body }: Delivery): WebhookReading {
  const payload = payloadReader(body);
  const { webhookEvent: event } = payload(envelopeSchema);
  const action = ACTIONS.get(event);
  if (!action) return { event, ignored: 'Not an issue event.' };
  const { timestamp, issue, changelog } = payload(payloadSchema);
  const events: IssueEvent[] = [{ action, issue: jiraSnapshot(issue), at: timestamp ?? undefined }];
  // An export without ids knows a moved issue only by its old key, so the issue is first shown under that.
  const formerKey = changelog?.items.find(({ field }) => field === 'Key')?.fromString;
  if (formerKey) events.unshift({ action: 'created', issue: jiraSnapshot({ ...issue, key: formerKey }) });
  return { event, events };
}

export const jira: Webhook = {
  title: 'Jira',
  setupSteps: [
    'As a Jira administrator, open Settings > System > WebHooks > Create a WebHook.',
    'Paste the webhook URL as "URL" and the secret as "Secret". Data Center may send it as the Basic password instead, with any user name.',
    'Limit the issue events with JQL such as "project = KEY", and tick Issue created, updated and deleted.',
    'Leave "Exclude body" unticked, and save.',
  ],
  keptHeaders: ['x-atlassian-webhook-identifier'],
  isAuthentic: (delivery, secret) =>
    isSigned(delivery.headers['x-hub-signature'], delivery.body, secret) || isAuthorized(delivery, secret),
  deliveryId: ({ headers }) => headers['x-atlassian-webhook-identifier'] ?? null,
  read,
};
