import { FEWEST_DEFECTS } from '../forecast/outlook.js';
import { bulkDayOf } from '../growth/warnings.js';
import type { History } from '../history.js';
import { isoOf } from '../time.js';
import { instantAt, toTimeline } from '../timeline.js';
import type { Warning } from '../warning.js';

/**
 * After a spike, a steady trickle looks like a rate that has fallen and will go on falling. This is the history with each
 * day that looks like a bulk import cut down to as many defects as a forecast needs, and the doubt to raise if a rule
 * passes only with the spike. Null where there is no such day.
 */
export function withoutBulkImports(history: History): { history: History; doubt: Warning } | null {
  const timeline = toTimeline(history);
  const bulk = bulkDayOf(timeline);
  if (!bulk || history.kind !== 'timestamps' || timeline.kind !== 'timestamps') return null;
  const found = timeline.times.map((time) => isoOf(instantAt(timeline, time)));
  const first = found.findIndex((instant) => instant.startsWith(bulk.date));
  const levelled = { ...history, found: found.toSpliced(first + FEWEST_DEFECTS, bulk.count - FEWEST_DEFECTS) };
  const message =
    `${bulk.count} defects are dated ${bulk.date}, which looks like a bulk import, and the gate passes only because ` +
    'that spike makes the rate seem to fall. Restore their dates, or leave them out of the release.';
  return { history: withoutBulkImports(levelled)?.history ?? levelled, doubt: { code: 'bulk-import', message } };
}
