import { clamp, softplus } from '../numerics/arithmetic.js';

/** The learned, linear map from a history's features to the rate at some later times. */
export interface Model {
  /** A feature is held within its [lowest, highest] of training, so that no history is extrapolated to. */
  ranges: number[][];
  /** For each later time, in the unit of the features, the weights that give its KnotRate: a constant comes first. */
  knots: ({ time: number } & KnotRate<number[]>)[];
}

/** The logarithm of a later rate over the recent one: its median, and its slope along the scenarios on either side. */
export interface KnotRate<Value = number> {
  median: Value;
  below: Value;
  above: Value;
}

/** What the weights multiply: 1, then each feature scaled to run from -1 to 1. One that never varied is 0. */
export function inputsOf(ranges: Model['ranges'], values: number[]): number[] {
  const scaled = ranges.map(([lowest, highest], index) =>
    highest > lowest ? clamp((2 * values[index] - lowest - highest) / (highest - lowest), -1, 1) : 0,
  );
  return [1, ...scaled];
}

export function knotRates({ knots }: Model, inputs: number[]): KnotRate[] {
  const weighted = (weights: number[]): number =>
    weights.reduce((total, weight, index) => total + weight * inputs[index], 0);
  return knots.map(({ median, below, above }) => ({
    median: weighted(median),
    below: softplus(weighted(below)),
    above: softplus(weighted(above)),
  }));
}

export function logRateIn({ median, below, above }: KnotRate, scenario: number): number {
  return median + scenario * (scenario < 0 ? below : above);
}
