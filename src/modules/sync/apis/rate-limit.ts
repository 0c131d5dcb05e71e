import { SECOND_MS } from '../../../core/time.js';
import type { OutboundResponse } from '../../../platform/outbound/call-out.js';

/** GitHub says it with a 403, which otherwise means a missing permission. */
export function isRateLimit({ status, headers, body }: OutboundResponse): boolean {
  if (status === 429) return true;
  if (status === 503) return headers['retry-after'] !== undefined;
  if (status !== 403) return false;
  return 'retry-after' in headers || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(body.toString());
}

const isSeconds = (text: string): boolean => /^\d+(\.\d+)?$/.test(text);

/** How long the answer says to wait, or null. Times are read against the tracker's clock, which may differ from ours. */
export function waitAskedFor({ headers }: Pick<OutboundResponse, 'headers'>, now: number): number | null {
  const retryAfter = headers['retry-after'];
  if (retryAfter && isSeconds(retryAfter)) return Number(retryAfter) * SECOND_MS;
  // With requests to spare, the reset time is that of another limit than the one that was hit.
  const hasSpare = Number(headers['x-ratelimit-remaining'] ?? headers['ratelimit-remaining'] ?? 0) > 0;
  const reset = retryAfter ?? (hasSpare ? undefined : (headers['x-ratelimit-reset'] ?? headers['ratelimit-reset']));
  if (!reset) return null;
  const until = isSeconds(reset) ? Number(reset) * SECOND_MS : Date.parse(reset);
  const wait = until - (Date.parse(headers.date ?? '') || now);
  return wait >= 0 ? wait : null;
}
