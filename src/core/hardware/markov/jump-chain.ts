import type { Transition } from './chain.js';
import { NEGLIGIBLE } from './square-matrix.js';

export interface Progress {
  probabilities: Float64Array;
  /** The integral so far of `flow`, weighted by the probabilities. */
  accumulated: number;
}

export interface Dynamics {
  transitions: Transition[];
  /** A rate for each state, to be accumulated over time. */
  flow: Float64Array;
  /** Whether the flow takes probability out of the states, as failure does, or is only counted, as downtime is. */
  drains: boolean;
}

/** A term this small beside its sum changes no digit of it. */
const UNSEEN = 1e-18;

/** Uniformisation: the chain as jumps at one constant rate, some of which stay where they are. */
export class JumpChain {
  readonly rate: number;
  private readonly flow: Float64Array;
  /** The jumps from a state are those from `starts[state]` up to `starts[state + 1]`. */
  private readonly starts: Int32Array;
  private readonly targets: Int32Array;
  private readonly chances: Float64Array;

  constructor({ transitions, flow, drains }: Dynamics) {
    const leaving = drains ? flow.slice() : new Float64Array(flow.length);
    for (const { from, rate } of transitions) leaving[from] += rate;
    // The margin keeps the chance of staying well away from a difference of nearly equal numbers.
    this.rate = 1.02 * Math.max(0, ...leaving) || 1;
    const stays = Array.from(leaving, (rate, state) => ({ from: state, to: state, rate: this.rate - rate }));
    const jumps = [...stays, ...transitions].sort((a, b) => a.from - b.from);
    this.flow = flow;
    this.starts = new Int32Array(flow.length + 1);
    jumps.forEach(({ from }, index) => (this.starts[from + 1] = index + 1));
    this.targets = Int32Array.from(jumps, ({ to }) => to);
    this.chances = Float64Array.from(jumps, ({ rate }) => rate / this.rate);
  }

  /**
   * Sums over the number of jumps within `span`, until that number is less likely than `cutoff` or its term changes no
   * sum. No later term can then change one: each is a jump on from the last, as the sums are from their own terms.
   */
  advance(start: Progress, span: number, cutoff: number): Progress {
    const expected = this.rate * span;
    if (expected === 0) return start;
    const { flow, starts, targets, chances } = this;
    const probabilities = new Float64Array(flow.length);
    let current = start.probabilities.slice();
    let next = new Float64Array(flow.length);
    let { accumulated } = start;
    let flowSoFar = 0;
    let weight = Math.exp(-expected);
    let changes = true;
    for (let count = 0; count <= expected + 1 || (changes && weight > cutoff); weight *= expected / ++count) {
      const gain = (weight * flowSoFar) / this.rate;
      changes = gain > UNSEEN * accumulated;
      accumulated += gain;
      for (let state = 0; state < current.length; state++) {
        const here = current[state];
        current[state] = 0;
        if (here < NEGLIGIBLE) continue;
        changes ||= weight * here > UNSEEN * probabilities[state];
        probabilities[state] += weight * here;
        flowSoFar += here * flow[state];
        for (let jump = starts[state], end = starts[state + 1]; jump < end; jump++)
          next[targets[jump]] += here * chances[jump];
      }
      [current, next] = [next, current];
    }
    return { probabilities, accumulated };
  }
}
