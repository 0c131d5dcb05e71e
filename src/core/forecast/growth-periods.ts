import { totalOf, type Arrivals } from './arrivals.js';

export interface Periods {
  ends: number[];
  counts: number[];
}

const PERIODS_IN_BULK = 14;
const BULK_SHARE = 0.95;
const TAIL_GROWTH = 1.5;

/** Keeps a defect on the edge of a period on the same side in any unit. */
const ROUNDING = 1e-9;

/**
 * Equal periods over the bulk of the defects, then ever longer ones. None splits a batch. `arrivals` run from 0 to 1.
 */
export function periodsOf(arrivals: Arrivals): Periods {
  const { batches } = arrivals;
  let short = BULK_SHARE * totalOf(arrivals);
  const bulkEnd = Math.max(1e-4, batches.find(({ count }) => (short -= count) <= 0)?.to ?? 1);
  const periods: Periods = { ends: [], counts: [] };
  let [end, length, next] = [0, bulkEnd / PERIODS_IN_BULK, 0];
  while (end < 1) {
    if (end > bulkEnd - ROUNDING) length *= TAIL_GROWTH;
    end = end + 1.5 * length > 1 + ROUNDING ? 1 : end + length;
    let count = 0;
    for (; next < batches.length && (end === 1 || batches[next].from < end - ROUNDING); next++) {
      count += batches[next].count;
      end = Math.max(end, batches[next].to);
    }
    periods.ends.push(end);
    periods.counts.push(count);
  }
  return periods;
}
