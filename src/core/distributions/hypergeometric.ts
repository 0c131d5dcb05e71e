import { logWays } from './binomial.js';

/** A draw without replacement from a population of which some are marked. */
export interface Draw {
  population: number;
  marked: number;
  drawn: number;
}

/** The probability that exactly `count` of those drawn are marked. */
export function hypergeometricMass({ population, marked, drawn }: Draw, count: number): number {
  return Math.exp(logWays(marked, count) + logWays(population - marked, drawn - count) - logWays(population, drawn));
}

/** The probability that the number of marked ones drawn is from `fewest` to `most`. */
export function hypergeometricBetween(draw: Draw, fewest: number, most: number): number {
  const { population, marked, drawn } = draw;
  const last = Math.min(most, marked, drawn);
  let total = 0;
  for (let count = Math.max(fewest, 0, marked + drawn - population); count <= last; count++)
    total += hypergeometricMass(draw, count);
  return Math.min(1, total);
}
