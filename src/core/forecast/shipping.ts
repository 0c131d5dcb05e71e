import { countUpTo, sum } from '../numerics/arithmetic.js';
import { DAY_MS } from '../time.js';
import { instantAt, type DatedTimeline } from '../timeline.js';
import { earlierReleases, type ParsedContext } from './context.js';
import { FEWEST_EARLIER_RELEASES, pooledWithEarlier, type CountOutlook } from './earlier-escapes.js';
import { FEWEST_DEFECTS, outlookOf } from './outlook.js';

/**
 * Whether enough releases have been out for `days` to go by. They must have drawn some reports, or a tracker that never
 * records versions would look flawless.
 */
export function earlierReleasesSpeak(context: ParsedContext, instant: number, days: number): boolean {
  const earlier = earlierReleases(context, instant, days);
  return earlier.length >= FEWEST_EARLIER_RELEASES && sum(earlier.map(({ found }) => found.length)) >= FEWEST_DEFECTS;
}

/** The first days after a release ships, as seen from the end of its history. */
export interface Shipping {
  /** In epoch milliseconds. A release without a date ships now. */
  shipsAt: number;
  shipped: boolean;
  /** Days until it ships. */
  delay: number;
  /** The days of the window that have passed, and the reports in them. */
  observedDays: number;
  arrived: number;
}

export function shippingOf(timeline: DatedTimeline, { releasedAt }: ParsedContext, days: number): Shipping {
  const now = instantAt(timeline, timeline.end);
  const shipsAt = releasedAt ?? now;
  const foundBy = (instant: number): number => countUpTo(timeline.times, (instant - timeline.startMs) / DAY_MS);
  return {
    shipsAt,
    shipped: releasedAt !== null && releasedAt <= now,
    delay: Math.max(0, shipsAt - now) / DAY_MS,
    observedDays: Math.min(days, Math.max(0, now - shipsAt) / DAY_MS),
    arrived: foundBy(shipsAt + days * DAY_MS) - foundBy(shipsAt),
  };
}

/**
 * The outlook for a release in use, on the calendar. Users find what testers do not, so a campaign goes by earlier
 * releases where it can, and otherwise `assumesTesting`: that use finds defects as testing did. So does any forecast
 * that carries a growth curve on past ship day.
 */
export function outlookInUse(
  timeline: DatedTimeline,
  context: ParsedContext,
  days: number,
): { outlook: CountOutlook | null; assumesTesting: boolean } {
  const now = instantAt(timeline, timeline.end);
  const campaign = context.campaign && !earlierReleasesSpeak(context, now, days);
  const outlook = outlookOf(timeline, { ...context, campaign, releasedAt: context.releasedAt ?? now });
  if (!outlook || campaign || (context.releasedAt ?? now) < now) return { outlook, assumesTesting: campaign };
  if (context.campaign) return { outlook: pooledWithEarlier(outlook, context, now), assumesTesting: false };
  return { outlook, assumesTesting: sum(outlook.weights(days).models.map(({ weight }) => weight)) > 0.5 };
}

export const ASSUMES_TESTING = 'This assumes that use finds defects as testing did.';
