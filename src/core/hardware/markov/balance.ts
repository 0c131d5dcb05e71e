import type { Transition } from './chain.js';

/** Rounding leaves the two flows between a pair of states this far apart. */
const TOLERANCE = 1e-14;
/** The ratio of any two weights must fit in a number. */
const MOST_WEIGHT = 1e150;

/**
 * Weights under which the flows between any two states are equal both ways (detailed balance), as in birth-and-death
 * chains and those of independent parts. The chances over any span of time are then balanced too.
 */
export interface Balance {
  weights: number[];
  /** Each state's place from the lightest to the heaviest. */
  ranks: number[];
}

export function balanceOf(size: number, transitions: Transition[]): Balance | undefined {
  const weights = balancingWeights(size, transitions);
  if (!weights) return undefined;
  const ranks = weights.map(() => 0);
  [...weights.keys()].sort((a, b) => weights[a] - weights[b]).forEach((state, rank) => (ranks[state] = rank));
  return { weights, ranks };
}

/** Fills in the smaller chance of each pair from the larger, so that what was dropped is never scaled up. */
export function mirror(rows: Float64Array[], { weights, ranks }: Balance): void {
  rows.forEach((row, from) => {
    for (let to = 0; to < row.length; to++)
      if (ranks[to] < ranks[from]) row[to] = rows[to][from] * (weights[to] / weights[from]);
  });
}

function balancingWeights(size: number, transitions: Transition[]): number[] | undefined {
  const rates = Array.from({ length: size }, () => new Map<number, number>());
  for (const { from, to, rate } of transitions) if (rate > 0) rates[from].set(to, (rates[from].get(to) ?? 0) + rate);
  const weights = new Map([[0, 1]]);
  for (const [from, weight] of weights)
    for (const [to, rate] of rates[from]) {
      const due = weight * (rate / (rates[to].get(from) ?? 0));
      if (due > MOST_WEIGHT || due < 1 / MOST_WEIGHT) return undefined;
      const known = weights.get(to);
      if (known === undefined) weights.set(to, due);
      else if (Math.abs(due - known) > TOLERANCE * known) return undefined;
    }
  return weights.size === size ? rates.map((_, state) => weights.get(state) ?? 0) : undefined;
}
