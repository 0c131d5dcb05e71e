import { DAY_MS, isoDayOf } from '../../core/time.js';
import type { Warning } from '../../core/warning.js';
import type { SourceEntity } from '../sources/source.entity.js';

/** The time between the end of a project's imports and the first that it heard from a source, in which nobody was listening. */
export interface Gap {
  from: number;
  until: number;
}

const SHORTEST_GAP_MS = 14 * DAY_MS;

export function gapOf(sources: SourceEntity[], coveredUntil: number | null, listeningSince: number | null): Gap | null {
  if (coveredUntil === null || listeningSince === null || sources.some(({ backfilled }) => backfilled)) return null;
  return listeningSince - coveredUntil < SHORTEST_GAP_MS ? null : { from: coveredUntil, until: listeningSince };
}

/** None for a history that began after the gap or ended before it. */
export function gapWarnings(gap: Gap | null, defects: { foundAt: number }[], asOf: number): Warning[] {
  if (!gap || asOf <= gap.from || !defects.some(({ foundAt }) => foundAt < gap.until)) return [];
  const message =
    `Defects may be missing: the imports end on ${isoDayOf(gap.from)} and a source was first heard on ${isoDayOf(gap.until)}. ` +
    'Import a newer export or set up a sync. If nothing was reported in between, say so under ' +
    `"History is complete until" in the project's settings (vouchedUntil).`;
  return [{ code: 'unobserved-gap', message }];
}
