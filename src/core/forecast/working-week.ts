import { runningTotals, sum } from '../numerics/arithmetic.js';

const WEEK = 7;

/** A day of the week is a day of rest if it has under this share of a usual day's defects, and a usual day has enough. */
const REST = { share: 1 / 3, usualCount: 4 };

/**
 * The working time in the last so many days. A day of rest is as short as it is quiet, so that a weekend does not pass
 * for a fall, and a week is still seven days long. `counts` holds the defects by how many days ago they were found.
 */
export function workingDaysOf(counts: Map<number, number>, daysTested: number): (days: number) => number {
  if (daysTested < WEEK) return (days) => days;
  const totals = new Array<number>(WEEK).fill(0);
  for (const [day, count] of counts) totals[day % WEEK] += count;
  const evened = totals.map((total, day) => (total * daysTested) / WEEK / Math.ceil((daysTested - day) / WEEK));
  const usual = evened.toSorted((a, b) => a - b)[WEEK >> 1];
  const isRest = (count: number): boolean => usual >= REST.usualCount && count < REST.share * usual;
  const lengths = evened.map((count) => (isRest(count) ? (count + 0.2) / usual : 1));
  const worked = [0, ...runningTotals(lengths)].map((length) => (length * WEEK) / sum(lengths));
  return (days) => days - (days % WEEK) + worked[days % WEEK];
}
