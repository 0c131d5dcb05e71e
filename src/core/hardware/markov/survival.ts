import { balanced, type Chances } from '../chances.js';
import { type Chain, dot, statesWhere, total } from './chain.js';
import type { Progress } from './jump-chain.js';
import { beforeFailure } from './long-run.js';
import { Propagator } from './propagator.js';

/** A chain followed up to its first failure. */
export class Survival {
  private readonly states: number[];
  private readonly exits: Float64Array;
  private readonly propagator: Propagator;

  /** `starts` are all the distributions that `begin` will be given. */
  constructor(
    private readonly chain: Chain,
    starts: Float64Array[],
    usualSpan?: number,
  ) {
    const { states, transitions, exits } = beforeFailure(
      chain,
      starts.flatMap((start) => statesWhere(start, Boolean)),
    );
    this.states = states;
    this.exits = exits;
    this.propagator = new Propagator({ transitions, flow: exits, drains: true }, usualSpan);
  }

  begin(start: Float64Array): Progress {
    return {
      probabilities: Float64Array.from(this.states, (state) => start[state]),
      accumulated: total(start.filter((_, state) => !this.chain.up[state])),
    };
  }

  advance(progress: Progress, span: number): Progress {
    return this.propagator.advance(progress, span);
  }

  chances({ probabilities, accumulated }: Progress): Chances {
    return balanced({ works: total(probabilities), fails: accumulated });
  }

  density({ probabilities }: Progress): number {
    return dot(probabilities, this.exits);
  }
}
