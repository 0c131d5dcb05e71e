import type { CountDistribution, Outlook } from '../forecast/outlook.js';
import { findPositiveRoot } from '../numerics/roots.js';
import type { Share } from './severity-share.js';

/** An outlook as one rule sees it: for the severities that the rule covers. */
export interface Prospect {
  next(days: number): CountDistribution;
  remaining(): CountDistribution | null;
  probabilityRateAtMost(perDay: number): number;
  rateQuantile(level: number): number;
}

export function prospectOf(outlook: Outlook, share: Share | null): Prospect {
  if (!share) {
    return {
      next: (days) => outlook.next(days),
      remaining: () => outlook.remaining,
      probabilityRateAtMost: (perDay) => outlook.probabilityRateAtMost(perDay),
      rateQuantile: (level) => outlook.rateQuantile(level),
    };
  }
  const probabilityRateAtMost = (perDay: number): number =>
    share.average((part) => outlook.probabilityRateAtMost(perDay / part));
  return {
    next: (days) => share.thin(outlook.next(days)),
    remaining: () => outlook.remaining && share.thin(outlook.remaining),
    probabilityRateAtMost,
    rateQuantile: (level) =>
      findPositiveRoot((perDay) => probabilityRateAtMost(perDay) - level, outlook.rateQuantile(level) * share.mean),
  };
}
