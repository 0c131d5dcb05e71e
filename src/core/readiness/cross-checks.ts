import { FEWEST_DEFECTS } from '../forecast/outlook.js';
import { laplaceOfTimes } from '../growth/trend.js';
import { bulkDayOf, CLEARLY_FALLING } from '../growth/warnings.js';
import { isoDayOf } from '../time.js';
import { instantAt, isoAt, type DatedTimeline } from '../timeline.js';
import type { Warning } from '../warning.js';
import type { Release } from './evidence.js';
import { amount } from './wording.js';

// The forecast takes a rate far below its peak to go on falling. After a spike, that flatters a steady trickle for years.

/** The release without its spike, and the doubt to raise if the gate then fails. */
export interface CrossCheck {
  release: Release;
  doubt: Warning;
}

export function crossChecksOf(release: Release): CrossCheck[] {
  const { timeline } = release;
  if (timeline.kind !== 'timestamps') return [];
  return [bulkImport(release, timeline), plateau(release, timeline)].filter((check) => check !== null);
}

/** Each day that looks like a bulk import keeps as many defects as a forecast needs. */
function withoutBulkDays(timeline: DatedTimeline): DatedTimeline {
  const bulk = bulkDayOf(timeline);
  if (!bulk) return timeline;
  const first = timeline.times.findIndex((time) => isoAt(timeline, time).startsWith(bulk.date));
  const times = timeline.times.toSpliced(first + FEWEST_DEFECTS, bulk.count - FEWEST_DEFECTS);
  return withoutBulkDays({ ...timeline, times, found: times.length });
}

function bulkImport(release: Release, timeline: DatedTimeline): CrossCheck | null {
  const bulk = bulkDayOf(timeline);
  if (!bulk) return null;
  const message =
    `${amount(bulk.count)} defects are dated ${bulk.date}, which looks like a bulk import, and the gate passes only ` +
    'because that spike makes the rate seem to fall. Restore their dates, or leave them out of the release.';
  return { release: { ...release, timeline: withoutBulkDays(timeline) }, doubt: { code: 'bulk-import', message } };
}

/** The later half of the history, where it holds enough defects for a forecast and they are not slowing. */
function plateau(release: Release, timeline: DatedTimeline): CrossCheck | null {
  const half = timeline.end / 2;
  const later = timeline.times.filter((time) => time > half);
  if (later.length < FEWEST_DEFECTS) return null;
  const trend = laplaceOfTimes(later.map((time) => time / half - 1)).at(-1);
  if (!trend || trend.statistic < CLEARLY_FALLING) return null;
  const startMs = instantAt(timeline, half);
  const since = isoDayOf(startMs);
  const message =
    `${amount(later.length)} defects have been found since ${since}, and they are not clearly slowing. The gate passes ` +
    'only if the earlier fall goes on.';
  const laterHalf = { ...timeline, startMs, end: half, times: later.map((time) => time - half), found: later.length };
  const effort = release.effort.filter(({ date }) => date >= since);
  return { release: { ...release, timeline: laterHalf, effort }, doubt: { code: 'rate-levelled-off', message } };
}
