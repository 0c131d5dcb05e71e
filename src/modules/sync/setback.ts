import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../../core/time.js';
import { RateLimited } from './sync-error.js';

const QUIET_RETRIES = 3;
const QUIET_PAUSES = 5;
const LONGEST_PAUSE_MS = 6 * HOUR_MS;

export type Fault = RateLimited | { message: string; transient: boolean };

export interface Setback {
  state: 'waiting' | 'failed';
  /** Whether the source is to show it as an error, and so stop counting quiet time. */
  isError: boolean;
  waitMs: number;
  /** A fault that will not pass by itself may lie in the cursor, so the pass starts again. */
  keepsPass: boolean;
}

/** What to do about a fault that is the `failures`-th in a row. */
export function setbackOf(fault: Fault, failures: number, pollMs: number): Setback {
  if (fault instanceof RateLimited) {
    const waitMs = Math.min((fault.waitMs ?? MINUTE_MS * 2 ** (failures - 1)) + SECOND_MS, LONGEST_PAUSE_MS);
    return { state: 'waiting', isError: failures > QUIET_PAUSES, waitMs, keepsPass: true };
  }
  if (!fault.transient) return { state: 'failed', isError: true, waitMs: Math.max(pollMs, HOUR_MS), keepsPass: false };
  const isError = failures > QUIET_RETRIES;
  const waitMs = Math.min(SECOND_MS * 4 ** (failures - 1), pollMs);
  return { state: isError ? 'failed' : 'waiting', isError, waitMs, keepsPass: true };
}
