import { z } from 'zod';
import type { IssueSnapshot } from '../../core/defects/issue.js';
import { InputError } from '../../core/input-error.js';
import { carriesSecret } from './authentication.js';
import { identifier, listOf, optionalName, optionalText, optionalTime, present, time } from './fields.js';
import { payloadReader } from './payload.js';
import type { Delivery, Webhook, WebhookReading } from './webhook.js';

const UNSET = /^(-+|unspecified|unknown|n\/a)$/i;

/** Red Hat's server sends `{ id, name }` or a list where the others send text. */
const choice = z.union([optionalText, optionalName]).transform((value) => (value && !UNSET.test(value) ? value : null));
const choices = z.union([choice.transform((value) => present(value)), listOf(choice)]);

export const bugzillaBugSchema = z.object({
  id: identifier,
  summary: optionalText,
  type: choice,
  keywords: listOf(choice),
  priority: choice,
  severity: choice,
  version: choices,
  target_milestone: choices,
  component: choices,
  resolution: choice,
  creation_time: time,
  last_change_time: optionalTime,
  cf_last_resolved: optionalTime,
});

/** A bug carries no close time on a stock server: pass the one from its history, where that is known. */
export function bugzillaSnapshot(bug: z.output<typeof bugzillaBugSchema>, closedAt: number | null): IssueSnapshot {
  const closed = bug.resolution !== null;
  const resolvedAt = closed ? (bug.cf_last_resolved ?? closedAt) : null;
  return {
    externalId: bug.id,
    key: bug.id,
    title: bug.summary,
    ...(bug.type !== null && { type: bug.type }),
    labels: bug.keywords,
    categorised: bug.type !== null,
    priority: bug.priority,
    severity: bug.severity,
    affectedVersions: bug.version,
    fixVersions: bug.target_milestone,
    components: bug.component,
    state: closed ? 'closed' : 'open',
    resolution: bug.resolution,
    createdAt: bug.creation_time,
    updatedAt: bug.last_change_time,
    ...((!closed || resolvedAt !== null) && { resolvedAt }),
  };
}

const envelopeSchema = z.object({
  bug: z.object({ id: identifier, is_private: z.boolean().nullish(), summary: optionalText }).nullish(),
  event: z.object({
    routing_key: z.string(),
    time: optionalTime,
    changes: z.array(z.object({ field: optionalText, removed: z.unknown().optional() })).nullish(),
  }),
});

const payloadSchema = z.object({ bug: bugzillaBugSchema.extend({ creation_time: optionalTime }) });

function read({ body }: Delivery): WebhookReading {
  const payload = payloadReader(body);
  const { bug: outline, event: change } = payload(envelopeSchema);
  const event = change.routing_key;
  if (!outline) return { event, ignored: 'Not a bug event.' };
  if (outline.is_private && outline.summary === null)
    return { event, ignored: `Bug ${outline.id} is private, so only its id was sent. Sync fetches it, if it may.` };

  const { bug } = payload(payloadSchema);
  const isNew = event === 'bug.create';
  const createdAt = bug.creation_time ?? (isNew ? change.time : null);
  if (createdAt === null) throw InputError.at('bug.creation_time', 'is missing');
  const closesIt = change.changes?.some(({ field, removed }) => field === 'resolution' && !removed);
  const issue = bugzillaSnapshot({ ...bug, creation_time: createdAt }, closesIt ? change.time : null);
  return { event, events: [{ action: isNew ? 'created' : 'updated', issue }] };
}

export const bugzilla: Webhook = {
  title: 'Bugzilla',
  setupSteps: [
    'Open Preferences > Webhooks. A server without that tab lacks the Webhooks extension: use sync alone.',
    'Paste the webhook URL, choose the product, and tick the events for a new bug and a changed bug.',
    'Give X-Faultcast-Token as the API key header and the secret as its value, and add the webhook.',
  ],
  keptHeaders: [],
  isAuthentic: carriesSecret,
  deliveryId: () => null,
  read,
};
