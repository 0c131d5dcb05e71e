import { sum, timesLog } from '../../numerics/arithmetic.js';
import { logFactorial } from '../../numerics/gamma.js';
import type { Periods } from '../periods.js';
import type { Shape } from './shape.js';

/** The log-likelihood of a Poisson process of a given shape, at its best scale. */
export interface Likelihood {
  observations: 'times' | 'periods';
  /** How many different times, or periods, hold a defect. */
  places: number;
  of(shape: Shape): number;
  /** The same, but to a close approximation on a long history, for use in searches. */
  quickly(shape: Shape): number;
}

const EXACT_UP_TO = 400;
const GROUPS = 150;
const WIDEST_GROUP = 1.1;

interface WeightedTimes {
  times: number[];
  weights: number[];
}

/** Stands two points in for each group of close times. They keep its mean and variance, so a smooth sum barely moves. */
function condense(times: number[]): WeightedTimes {
  const points: WeightedTimes = { times: [], weights: [] };
  const add = (time: number, weight: number): void => {
    points.times.push(time);
    points.weights.push(weight);
  };
  for (let first = 0, next = 0; first < times.length; first = next) {
    const isClose = (index: number): boolean => times[index] <= times[first] * WIDEST_GROUP;
    while (next < times.length && next - first < times.length / GROUPS && isClose(next)) next++;
    const group = times.slice(first, next);
    const mean = sum(group) / group.length;
    const variance = sum(group.map((time) => (time - mean) ** 2)) / group.length;
    if (variance === 0) {
      add(mean, group.length);
      continue;
    }
    // The two-point Gauss rule, which keeps the skew as well.
    const lean = sum(group.map((time) => (time - mean) ** 3)) / group.length / (2 * variance);
    const reach = Math.sqrt(variance + lean ** 2);
    for (const side of [-1, 1]) add(mean + lean + side * reach, (group.length * (1 - (side * lean) / reach)) / 2);
  }
  return points;
}

/** Σ ln m′(t) − m(T), in the unit in which the history lasts `span`. */
export function timesLikelihood(times: number[], span: number): Likelihood {
  const found = times.length;
  const constant = timesLog(found, found / span) - found;
  const over = (points: WeightedTimes, shape: Shape): number => {
    const logWhole = shape.logMass(0, 1);
    let total = 0;
    for (let index = 0; index < points.times.length; index++)
      total += points.weights[index] * (shape.logDensity(points.times[index]) - logWhole);
    return constant + total;
  };
  const exact = { times, weights: times.map(() => 1) };
  const condensed = found > EXACT_UP_TO ? condense(times) : exact;
  const places = times.filter((time, index) => time !== times[index - 1]).length;
  return {
    observations: 'times',
    places,
    of: (shape) => over(exact, shape),
    quickly: (shape) => over(condensed, shape),
  };
}

/** Σ [k ln Δm − ln k!] − m(T). */
export function periodsLikelihood({ ends, counts }: Periods): Likelihood {
  const found = sum(counts);
  const constant = timesLog(found, found) - found - sum(counts.map(logFactorial));
  const occupied = ends
    .map((to, index) => ({ from: ends[index - 1] ?? 0, to, count: counts[index] }))
    .filter(({ count }) => count > 0);
  const of = (shape: Shape): number => {
    const logWhole = shape.logMass(0, 1);
    let total = 0;
    for (const { from, to, count } of occupied) total += count * (shape.logMass(from, to) - logWhole);
    return constant + total;
  };
  return { observations: 'periods', places: occupied.length, of, quickly: of };
}
