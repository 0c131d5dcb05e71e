import { z } from 'zod';
import type { IssueEvent, IssueSnapshot } from '../../core/defects/issue.js';
import { stateNamed } from '../tables/statuses.js';
import { carriesSecret } from './authentication.js';
import { identifier, optionalText, optionalTime, present, time } from './fields.js';
import { payloadReader } from './payload.js';
import type { Delivery, Webhook, WebhookReading } from './webhook.js';

const ACTIONS = new Map<string, IssueEvent['action']>([
  ['workitem.created', 'created'],
  ['workitem.updated', 'updated'],
  ['workitem.deleted', 'deleted'],
  ['workitem.restored', 'restored'],
]);

const WANTS_DETAILS = { error: 'is missing; set "Resource details to send" to All in the subscription' };

const workItemSchema = z.object(
  {
    id: identifier,
    fields: z.object(
      {
        'System.Title': optionalText,
        'System.WorkItemType': optionalText,
        'System.Tags': optionalText,
        'System.State': z.string(),
        'System.Reason': optionalText,
        'System.AreaPath': optionalText,
        'System.IterationPath': optionalText,
        'System.CreatedDate': time,
        'System.ChangedDate': optionalTime,
        'Microsoft.VSTS.Build.FoundIn': optionalText,
        'Microsoft.VSTS.Common.Priority': optionalText,
        'Microsoft.VSTS.Common.Severity': optionalText,
        'Microsoft.VSTS.Common.ResolvedReason': optionalText,
        'Microsoft.VSTS.Common.ResolvedDate': optionalTime,
        'Microsoft.VSTS.Common.ClosedDate': optionalTime,
        'Microsoft.VSTS.Common.StateChangeDate': optionalTime,
      },
      WANTS_DETAILS,
    ),
  },
  WANTS_DETAILS,
);

const envelopeSchema = z.object({ eventType: z.string(), createdDate: optionalTime });
const wholeSchema = z.object({ resource: workItemSchema });
// In an update, the resource's own id numbers the update and its fields are a diff.
const updateSchema = z.object({ resource: z.object({ revision: workItemSchema }) });
const linkSchema = z.object({
  resource: z.object({ _links: z.object({ html: z.object({ href: z.string() }).nullish() }).nullish() }),
});

function snapshotOf({ id, fields }: z.output<typeof workItemSchema>): IssueSnapshot {
  const closedAt = fields['Microsoft.VSTS.Common.ClosedDate'];
  // A state that a team made up is known to be closed by its close date.
  const closed = (stateNamed(fields['System.State']) ?? (closedAt === null ? 'open' : 'closed')) === 'closed';
  const resolvedAt =
    closedAt ?? fields['Microsoft.VSTS.Common.ResolvedDate'] ?? fields['Microsoft.VSTS.Common.StateChangeDate'];
  return {
    externalId: id,
    key: id,
    title: fields['System.Title'],
    type: fields['System.WorkItemType'],
    labels: present(...(fields['System.Tags'] ?? '').split(';').map((tag) => tag.trim() || null)),
    categorised: true,
    priority: fields['Microsoft.VSTS.Common.Priority'],
    severity: fields['Microsoft.VSTS.Common.Severity'],
    affectedVersions: present(fields['Microsoft.VSTS.Build.FoundIn']),
    fixVersions: present(fields['System.IterationPath']),
    components: present(fields['System.AreaPath']),
    state: closed ? 'closed' : 'open',
    // Closing a resolved bug turns its reason to "Verified", while the resolved reason still says "Duplicate".
    resolution: closed ? (fields['Microsoft.VSTS.Common.ResolvedReason'] ?? fields['System.Reason']) : null,
    createdAt: fields['System.CreatedDate'],
    updatedAt: fields['System.ChangedDate'],
    resolvedAt: closed ? resolvedAt : null,
  };
}

const deliverySchema = z.object({ id: identifier });

function read({ body }: Delivery): WebhookReading {
  const payload = payloadReader(body);
  const { eventType: event, createdDate } = payload(envelopeSchema);
  const action = ACTIONS.get(event);
  if (!action) return { event, ignored: 'Not a work item event.' };
  const item = action === 'updated' ? payload(updateSchema).resource.revision : payload(wholeSchema).resource;
  const url = payload(linkSchema).resource._links?.html?.href;
  return {
    event,
    events: [{ action, issue: { ...snapshotOf(item), ...(url && { url }) }, at: createdDate ?? undefined }],
  };
}

function deliveryId({ body }: Delivery): string | null {
  try {
    return payloadReader(body)(deliverySchema).id;
  } catch {
    return null; // `read` says what is wrong with the body.
  }
}

export const azureDevOps: Webhook = {
  title: 'Azure DevOps',
  setupSteps: [
    'Open Project settings > Service hooks > Create subscription > Web Hooks.',
    'Make four subscriptions: Work item created, updated, deleted and restored.',
    'In each, paste the webhook URL, and the secret as "Basic authentication password" with any user name.',
    'Keep "Resource details to send" at All. Skip "Test": it sends a made-up Bug 5 from 2014, which would be counted.',
  ],
  keptHeaders: [],
  isAuthentic: carriesSecret,
  deliveryId,
  read,
};
