import { Webhook } from 'standardwebhooks';
import { SECOND_MS } from '../../core/time.js';
import { slackMessage } from '../../formats/readiness/slack.js';
import { callOut, OutboundError } from '../../platform/outbound/call-out.js';
import type { Channel, Notification } from './notification.schemas.js';

const TIMEOUT_MS = 15 * SECOND_MS;
const MAX_ANSWER_BYTES = 1024 * 1024;
const GONE = 410;

/** One attempt, signed as Standard Webhooks prescribes. Null if the receiver took it. */
export async function post(
  { url, secret, format }: { url: string; secret: string; format: Channel['format'] },
  { id, event }: Pick<Notification, 'id' | 'event'>,
  now: Date,
): Promise<{ message: string; transient: boolean } | null> {
  const body = JSON.stringify(format === 'slack' ? slackMessage(event.data) : event);
  const headers = {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / SECOND_MS)),
    'webhook-signature': new Webhook(secret).sign(id, now, body),
  };
  try {
    const limits = { timeoutMs: TIMEOUT_MS, maxBytes: MAX_ANSWER_BYTES };
    const { status } = await callOut({ url, method: 'POST', headers, body, ...limits });
    return status >= 200 && status < 300 ? null : { message: `It answered ${status}.`, transient: status !== GONE };
  } catch (error) {
    if (error instanceof OutboundError) return error;
    throw error;
  }
}
