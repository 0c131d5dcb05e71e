import { DAY_MS } from '../../core/time.js';
import type { SourceEntity } from './source.entity.js';
import type { Health } from './source.schemas.js';

/** One stray request is not a broken webhook. */
export const FAILURES_TO_FAIL = 3;
const SHORTEST_SILENCE_MS = 14 * DAY_MS;
const LONGEST_SILENCE_MS = 90 * DAY_MS;

function allowedSilenceMs({ silentAfterDays, longestSilenceMs }: SourceEntity): number {
  if (silentAfterDays !== null) return silentAfterDays * DAY_MS;
  return Math.min(Math.max(2 * longestSilenceMs, SHORTEST_SILENCE_MS), LONGEST_SILENCE_MS);
}

export function healthOf(source: SourceEntity, now: number): Health {
  if (source.syncError) return { status: 'failing', reason: `Its sync fails: ${source.syncError}` };
  if (source.webhookFailures >= FAILURES_TO_FAIL)
    return { status: 'failing', reason: `Its deliveries fail: ${source.webhookError}` };
  if (source.backfilling) return { status: 'syncing', reason: 'Its history is still being fetched.' };
  if (!source.lastHeardAt) return { status: 'waiting', reason: 'It has sent nothing yet.' };
  const silenceMs = now - source.lastHeardAt.getTime();
  if (silenceMs <= allowedSilenceMs(source)) return { status: 'healthy', reason: 'It is listening.' };
  return {
    status: 'silent',
    reason: `It has sent nothing for ${Math.floor(silenceMs / DAY_MS)} days, which is unusual for it.`,
  };
}
