import type { ReleaseReadiness, Timing } from '../api/types.js';
import { formatDay } from '../lib/dates.js';

/** The range around the likely ready date, in words. */
export function readyRange({ p05, p95 }: Timing['readyDate']): string | null {
  if (!p05 || p05 === p95) return null;
  if (!p95) return `${formatDay(p05)} or later`;
  const sameYear = p05.slice(0, 4) === p95.slice(0, 4);
  return `${sameYear ? formatDay(p05).split(',')[0] : formatDay(p05)} to ${formatDay(p95)}`;
}

/** For a verdict that has no timing. */
export function whyNoDate({ rules }: ReleaseReadiness): { title: string; reason: string } {
  return rules.some(({ rule, status }) => rule === 'escapes' && status === 'fail')
    ? { title: 'No date', reason: 'Waiting is not shown to lower escapes.' }
    : { title: 'Too early to tell', reason: 'A date needs more defects to go by.' };
}
