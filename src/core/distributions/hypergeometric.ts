import { logBeta } from '../numerics/beta.js';

/** A draw without replacement from a population of which some are marked. */
export interface Draw {
  population: number;
  marked: number;
  drawn: number;
}

/** By way of the beta function, which keeps its digits in a huge population. */
function logWays(from: number, chosen: number): number {
  return -Math.log1p(from) - logBeta(chosen + 1, from - chosen + 1);
}

/** The probability that the number of marked ones drawn is from `fewest` to `most`. */
export function hypergeometricBetween({ population, marked, drawn }: Draw, fewest: number, most: number): number {
  const logAll = logWays(population, drawn);
  const last = Math.min(most, marked, drawn);
  let total = 0;
  for (let count = Math.max(fewest, 0, marked + drawn - population); count <= last; count++)
    total += Math.exp(logWays(marked, count) + logWays(population - marked, drawn - count) - logAll);
  return Math.min(1, total);
}
