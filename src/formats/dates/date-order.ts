import type { WrittenDay } from './written-date.js';

export const DATE_ORDERS = ['day-first', 'month-first', 'year-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The orders that read every one of these days. One means that it is settled, and none that they contradict. */
export function possibleOrders(days: WrittenDay[]): DateOrder[] {
  let orders = DATE_ORDERS.filter((order) => days.every((day) => day[order] !== null));

  // Most dates with two-digit years can be read year first, but days taken for years scatter them over decades.
  const isWider = (order: DateOrder): boolean => spanOf(days, order) > spanOf(days, 'year-first');
  const yearLast = orders.filter((order) => order !== 'year-first');
  if (orders.includes('year-first') && !yearLast.every(isWider)) orders = yearLast;

  // No country writes the month first with dots.
  if (orders.includes('day-first') && days.every(({ spelling }) => spelling === 'dotted')) {
    orders = orders.filter((order) => order !== 'month-first');
  }
  const allAgree = days.every((day) => orders.every((order) => day[order] === day[orders[0]]));
  return allAgree ? orders.slice(0, 1) : orders;
}

function spanOf(days: WrittenDay[], order: DateOrder): number {
  let [first, last] = [Infinity, -Infinity];
  for (const day of days) {
    first = Math.min(first, day[order] ?? first);
    last = Math.max(last, day[order] ?? last);
  }
  return last - first;
}
