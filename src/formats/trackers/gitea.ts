import { isAuthorized, isSigned } from './authentication.js';
import { readIssuesEvent } from './github.js';
import { payloadBytes, requiredHeader } from './payload.js';
import type { Webhook } from './webhook.js';

const SIGNATURE_HEADERS = ['x-gitea-signature', 'x-forgejo-signature', 'x-hub-signature-256'];

export const gitea: Webhook = {
  title: 'Gitea or Forgejo',
  setupSteps: [
    'In the repository or organization, open Settings > Webhooks > Add Webhook > Gitea (or Forgejo).',
    'Paste the webhook URL as "Target URL" and the secret as "Secret". Keep the method POST.',
    'Choose "Custom Events" and tick the issue events, with those for labels and milestones: each is sent only if ticked.',
  ],
  keptHeaders: ['x-gitea-event', 'x-gitea-delivery', 'x-forgejo-event', 'x-forgejo-delivery'],
  isAuthentic(delivery, secret) {
    // Unlike GitHub, Gitea signs the JSON and not the form around it.
    const signed = payloadBytes(delivery);
    return (
      SIGNATURE_HEADERS.some((name) => isSigned(delivery.headers[name], signed, secret)) ||
      isAuthorized(delivery, secret)
    );
  },
  deliveryId: ({ headers }) => headers['x-forgejo-delivery'] ?? headers['x-gitea-delivery'] ?? null,
  read: (delivery) =>
    readIssuesEvent(delivery.headers['x-forgejo-event'] ?? requiredHeader(delivery, 'X-Gitea-Event'), delivery),
};
