import { randomBytes } from 'node:crypto';

/** In the form of Standard Webhooks, which GitLab's signing token needs and every other tracker takes as plain text. */
export function newWebhookSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}
