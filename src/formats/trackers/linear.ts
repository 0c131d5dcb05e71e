import { z } from 'zod';
import type { IssueEvent } from '../../core/defects/issue.js';
import { isSigned } from './authentication.js';
import { identifier, listOf, optionalName, optionalText, optionalTime, present, time } from './fields.js';
import { payloadReader } from './payload.js';
import type { Delivery, Webhook, WebhookReading } from './webhook.js';

const CLOSED_STATES = ['completed', 'canceled', 'duplicate'];
const NO_PRIORITY = 0;

const envelopeSchema = z.object({ type: z.string(), action: optionalText });

const payloadSchema = z.object({
  action: z.string(),
  createdAt: optionalTime,
  url: optionalText,
  updatedFrom: z.object({ trashed: z.boolean().nullish() }).nullish(),
  data: z.object({
    id: identifier,
    identifier: optionalText,
    number: optionalText,
    team: z.object({ key: optionalText }).nullish(),
    title: optionalText,
    url: optionalText,
    labels: listOf(optionalName),
    priority: z.number().nullish(),
    priorityLabel: optionalText,
    projectMilestone: optionalName,
    releases: listOf(optionalName),
    state: z.object({ name: optionalText, type: z.string() }),
    trashed: z.boolean().nullish(),
    createdAt: time,
    updatedAt: optionalTime,
    completedAt: optionalTime,
    canceledAt: optionalTime,
    archivedAt: optionalTime,
  }),
});

function actionOf({ action, data, updatedFrom }: z.output<typeof payloadSchema>): IssueEvent['action'] {
  if (data.trashed) return 'deleted';
  // Linear archives old closed issues by itself. They were still found, so they stay.
  if (action === 'remove') return data.archivedAt === null ? 'deleted' : 'updated';
  if (action === 'restore' || updatedFrom?.trashed) return 'restored';
  return action === 'create' ? 'created' : 'updated';
}

function eventOf(payload: z.output<typeof payloadSchema>): IssueEvent {
  const { data } = payload;
  const closed = CLOSED_STATES.includes(data.state.type);
  return {
    action: actionOf(payload),
    at: payload.createdAt ?? undefined,
    issue: {
      externalId: data.id,
      key: data.identifier ?? present(data.team?.key ?? null, data.number).join('-'),
      title: data.title,
      url: data.url ?? payload.url,
      labels: data.labels,
      categorised: true,
      priority: data.priority === NO_PRIORITY ? null : data.priorityLabel,
      fixVersions: present(data.projectMilestone, ...data.releases),
      state: closed ? 'closed' : 'open',
      resolution: closed ? (data.state.type === 'duplicate' ? 'Duplicate' : data.state.name) : null,
      createdAt: data.createdAt,
      updatedAt: data.updatedAt,
      resolvedAt: closed ? (data.completedAt ?? data.canceledAt) : null,
    },
  };
}

function read({ body }: Delivery): WebhookReading {
  const payload = payloadReader(body);
  const { type, action } = payload(envelopeSchema);
  const event = present(type, action).join('.');
  if (type !== 'Issue') return { event, ignored: 'Not an issue event.' };
  return { event, events: [eventOf(payload(payloadSchema))] };
}

export const linear: Webhook = {
  title: 'Linear',
  setupSteps: [
    'Open Settings > API > Webhooks > New webhook, and paste the webhook URL.',
    'Tick "Issues" under the data change events, choose the team, and create the webhook.',
    "Linear makes its own signing secret: copy it, and set it as this source's secret.",
  ],
  makesOwnSecret: true,
  keptHeaders: ['linear-delivery'],
  isAuthentic: ({ headers, body }, secret) => isSigned(headers['linear-signature'], body, secret),
  deliveryId: ({ headers }) => headers['linear-delivery'] ?? null,
  read,
};
