/** A share that someone chose, with all its digits. */
export function percent(share: number): string {
  return `${Number((100 * share).toPrecision(12))}%`;
}
