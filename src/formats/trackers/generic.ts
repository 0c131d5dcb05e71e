import { isUtf8 } from 'node:buffer';
import { z } from 'zod';
import type { IssueEvent, IssueSnapshot } from '../../core/defects/issue.js';
import { InputError, parseInput } from '../../core/input-error.js';
import { outcomeIn, stateNamed } from '../tables/statuses.js';
import { isAuthorized, isSigned } from './authentication.js';
import { optionalText, optionalTime, present, time } from './fields.js';
import { parseJson } from './payload.js';
import type { Delivery, Webhook, WebhookReading } from './webhook.js';

/** `Created At`, `created_at` and `createdAt` are one name. */
const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

const texts = z
  .union([optionalText.transform((value) => [value]), z.array(optionalText)], {
    error: 'expected text or a list of texts',
  })
  .transform((values) => present(...values));

const status = optionalText.refine((name) => !name || stateNamed(name), 'expected "open" or "closed"');

/** One issue, under its documented names. */
export const genericIssueSchema = z
  .object({
    id: optionalText.describe('An id that never changes. Give this, a key, or both.'),
    key: optionalText.describe('What people call the issue, such as APP-12.'),
    title: optionalText,
    url: optionalText,
    type: optionalText.describe('With neither a type nor labels, the issue counts as a bug.'),
    labels: texts,
    priority: optionalText,
    severity: optionalText,
    affectedVersions: texts,
    fixVersions: texts,
    components: texts,
    state: status.describe('open or closed. Left out, it follows resolvedAt.'),
    resolution: optionalText,
    updatedAt: optionalTime.describe('Lets a late arrival be told from a newer one.'),
    resolvedAt: optionalTime,
    deleted: z.boolean().describe('true deletes the issue, and false restores it.'),
  })
  .partial()
  .extend({ createdAt: time.describe('When it was found, in ISO 8601. No zone means UTC.') });

const OTHER_NAMES: Partial<Record<keyof typeof genericIssueSchema.shape, string[]>> = {
  id: ['externalId'],
  key: ['number'],
  title: ['summary', 'subject'],
  type: ['issueType'],
  labels: ['label', 'tags'],
  affectedVersions: ['affectedVersion', 'version', 'versions'],
  fixVersions: ['fixVersion', 'milestone'],
  components: ['component'],
  state: ['status'],
  createdAt: ['created', 'createdOn', 'foundAt', 'openedAt'],
  updatedAt: ['updated', 'updatedOn'],
  resolvedAt: ['resolved', 'closedAt', 'closedOn'],
};

/** Each field's spellings, the documented one first. */
const SPELLINGS = genericIssueSchema
  .keyof()
  .options.map((field) => ({ field, names: [field, ...(OTHER_NAMES[field] ?? [])].map(plain) }));

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function withDocumentedNames(issue: unknown): unknown {
  if (!isRecord(issue)) return issue;
  const given = new Map(Object.entries(issue).map(([name, value]) => [plain(name), value]));
  return Object.fromEntries(
    SPELLINGS.flatMap(({ field, names }) => {
      const name = names.find((spelling) => given.has(spelling));
      return name ? [[field, given.get(name)]] : [];
    }),
  );
}

const issueSchema = z.preprocess(
  withDocumentedNames,
  genericIssueSchema.refine(({ id, key }) => id ?? key, { path: ['id'], error: 'give an id or a key' }),
);

const batchSchema = z.object({ issues: z.array(issueSchema) });

function eventOf({ id, key, state, deleted, ...fields }: z.output<typeof issueSchema>): IssueEvent {
  const issue: IssueSnapshot = {
    ...fields,
    ...(id && { externalId: id }),
    key: key ?? id,
    categorised: fields.type != null || fields.labels !== undefined,
  };
  if (state) issue.state = stateNamed(state);
  const outcome = state && outcomeIn(state);
  if (outcome) issue.resolution ??= outcome;
  if (fields.resolvedAt !== undefined) issue.state ??= fields.resolvedAt === null ? 'open' : 'closed';
  if (issue.state === 'open') issue.resolution ??= null;
  if (deleted === undefined) return { action: 'updated', issue };
  return { action: deleted ? 'deleted' : 'restored', issue };
}

function read({ body }: Delivery): WebhookReading {
  // A script may well send its machine's code page, in which a bug's type or label would be misread.
  if (!isUtf8(body)) throw InputError.at('body', 'is not UTF-8; send it in that encoding');
  // The shape is told apart here, because a union's error would name no field.
  const payload = parseJson(body);
  const batch = Array.isArray(payload) ? { issues: payload } : payload;
  if (!(isRecord(batch) && 'issues' in batch))
    return { event: 'issue', events: [eventOf(parseInput(issueSchema, payload))] };
  const { issues } = parseInput(batchSchema, batch);
  if (issues.length === 0) return { event: 'heartbeat', ignored: 'A heartbeat.' };
  return { event: 'batch', events: issues.map(eventOf) };
}

export const generic: Webhook = {
  title: 'Any other tracker',
  setupSteps: [
    'POST JSON to the webhook URL: one issue such as {"key": "APP-12", "createdAt": "2026-01-31T14:05:00Z"}, or an array of them.',
    'Send the secret as "Authorization: Bearer <secret>", or sign the body: "X-Faultcast-Signature: sha256=<HMAC-SHA256 in hex>".',
    'Send the issue again whenever it changes, and [] on quiet days to show that the sender is alive.',
  ],
  keptHeaders: ['x-faultcast-delivery'],
  isAuthentic: (delivery, secret) =>
    isSigned(delivery.headers['x-faultcast-signature'], delivery.body, secret) || isAuthorized(delivery, secret),
  deliveryId: ({ headers }) => headers['x-faultcast-delivery'] ?? null,
  read,
};
