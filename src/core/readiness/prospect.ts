import type { CountDistribution, Outlook } from '../forecast/outlook.js';
import { findPositiveRoot } from '../numerics/roots.js';
import type { Share } from './severity-share.js';

/** An outlook as one rule sees it: in the gate's days, and for the severities that the rule covers. */
export interface Prospect {
  next(days: number): CountDistribution;
  remaining(): CountDistribution | null;
  probabilityRateAtMost(perDay: number): number;
  rateQuantile(level: number): number;
}

export function prospectOf(outlook: Outlook, gateDay: number, share: Share | null): Prospect {
  const whole: Prospect = {
    next: (days) => outlook.next(days * gateDay),
    remaining: () => outlook.remaining,
    probabilityRateAtMost: (perDay) => outlook.probabilityRateAtMost(perDay / gateDay),
    rateQuantile: (level) => outlook.rateQuantile(level) * gateDay,
  };
  if (!share) return whole;
  const probabilityRateAtMost = (perDay: number): number =>
    share.average((part) => whole.probabilityRateAtMost(perDay / part));
  return {
    next: (days) => share.thin(whole.next(days)),
    remaining: () => outlook.remaining && share.thin(outlook.remaining),
    probabilityRateAtMost,
    rateQuantile: (level) =>
      findPositiveRoot((perDay) => probabilityRateAtMost(perDay) - level, whole.rateQuantile(level) * share.mean),
  };
}
