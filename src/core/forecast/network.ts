import { clamp } from '../numerics/arithmetic.js';

/** A neural network with one hidden layer. Without hidden units it is a linear model. */
export interface Network {
  /** A feature is held within its [lowest, highest] of training, so that no history is extrapolated to. */
  ranges: number[][];
  /** For each hidden unit, the weights of the inputs. */
  hidden: number[][];
  /** For each output, the weights of the inputs and then of the hidden units. */
  outputs: number[][];
}

/** 1, then each feature scaled to run from -1 to 1. One that never varied, or is not known (NaN), is 0. */
export function inputsOf(ranges: Network['ranges'], features: number[]): number[] {
  const scaled = ranges.map(([lowest, highest], index) =>
    clamp((2 * features[index] - lowest - highest) / (highest - lowest) || 0, -1, 1),
  );
  return [1, ...scaled.map((value, index) => (ranges[index][1] > ranges[index][0] ? value : 0))];
}

function weighted(weights: number[], values: number[]): number {
  let total = 0;
  for (let index = 0; index < weights.length; index++) total += weights[index] * values[index];
  return total;
}

export function evaluate({ ranges, hidden, outputs }: Network, features: number[]): number[] {
  const inputs = inputsOf(ranges, features);
  const values = [...inputs, ...hidden.map((weights) => Math.tanh(weighted(weights, inputs)))];
  return outputs.map((weights) => weighted(weights, values));
}
