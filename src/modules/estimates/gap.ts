import { DAY_MS, isoDayOf } from '../../core/time.js';
import type { Warning } from '../../core/warning.js';
import type { SourceEntity } from '../sources/source.entity.js';

/** The time between the end of a project's imports and its first source, in which nobody was listening. */
export interface Gap {
  from: number;
  until: number;
}

const SHORTEST_GAP_MS = 14 * DAY_MS;

export function gapOf(sources: SourceEntity[], coveredUntil: number | null): Gap | null {
  const heard = sources.filter(({ lastHeardAt }) => lastHeardAt);
  if (coveredUntil === null || heard.length === 0 || sources.some(({ backfilled }) => backfilled)) return null;
  const listeningSince = Math.min(...heard.map(({ createdAt }) => createdAt.getTime()));
  return listeningSince - coveredUntil < SHORTEST_GAP_MS ? null : { from: coveredUntil, until: listeningSince };
}

/** None for a history that began after the gap or ended before it. */
export function gapWarnings(gap: Gap | null, defects: { foundAt: number }[], asOf: number): Warning[] {
  if (!gap || asOf <= gap.from || !defects.some(({ foundAt }) => foundAt < gap.until)) return [];
  const message =
    `Defects may be missing: the imports end on ${isoDayOf(gap.from)} and the first source was connected on ${isoDayOf(gap.until)}. ` +
    'The time between counts as quiet, though nobody was listening. Import a newer export or set up a sync, or vouch for that time.';
  return [{ code: 'unobserved-gap', message }];
}
