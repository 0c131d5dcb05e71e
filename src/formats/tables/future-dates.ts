import { InputError } from '../../core/input-error.js';
import { DAY_MS, isoDayOf } from '../../core/time.js';
import type { IssueRow } from './identity.js';

/** Room for a file whose times are read in the wrong zone. */
const TOLERANCE_MS = 2 * DAY_MS;
const EVENTS = [
  ['createdAt', 'created'],
  ['updatedAt', 'updated'],
  ['resolvedAt', 'resolved'],
] as const;

/** A file is complete until its latest instant, so one mistyped year would pass for years without a bug. */
export function checkNotInFuture(rows: IssueRow[], now: number): void {
  for (const { row, issue } of rows) {
    for (const [field, verb] of EVENTS) {
      const instant = issue[field] ?? 0;
      if (instant <= now + TOLERANCE_MS) continue;
      throw InputError.at(
        `row ${row}`,
        `it was ${verb} in the future (${isoDayOf(instant)}). Correct it, or set dateOrder (--date-order) if day and month are swapped`,
      );
    }
  }
}
