import { total } from './chain.js';
import type { Dynamics } from './jump-chain.js';
import { sojournSolver } from './long-run.js';
import { misfit, NEGLIGIBLE } from './square-matrix.js';

const MOST_ROUNDS = 50;
const CONVERGED = 1e-13;

/**
 * The distribution that `start` tends to, among what has not drained, by inverse iteration. Each round spreads it as
 * the time that it will ever spend in each state, so no slow drift can hide. Undefined where that is slow to converge.
 */
export function limitShape({ transitions, flow, drains }: Dynamics, start: Float64Array): Float64Array | undefined {
  // A leak far too slow to matter keeps the times finite where nothing drains.
  const exits = flow.map((rate) => (drains ? rate : 0) + NEGLIGIBLE);
  const timesFrom = sojournSolver({ transitions, exits });
  let shape = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const times = timesFrom(shape);
    const sum = total(times);
    if (sum === 0) return undefined;
    const before = shape;
    shape = times.map((time) => (time / sum < NEGLIGIBLE ? 0 : time / sum));
    if (round > 0 && misfit(shape, before) <= CONVERGED) return shape;
  }
  return undefined;
}
