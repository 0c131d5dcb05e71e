import { type DecisionDiagram, FAILS, NodeTable, pairKey, WORKS } from './decision-diagram.js';

const NO_SETS = 0;
const EMPTY_SET = 1;
const MOST_STEPS = 1_500_000;

export interface CutSet {
  variables: number[];
  probability: number;
}

interface Candidate {
  node: number;
  taken?: { variable: number; before: Candidate['taken'] };
  logProbability: number;
}

/**
 * The minimal cut sets of a structure, held as a zero-suppressed diagram so that they can be counted and ranked
 * without being listed. A node's high child holds the sets that contain its variable.
 */
export class CutSets {
  private readonly sets = new NodeTable(MOST_STEPS);
  private readonly differences = new Map<number, number>();
  private readonly root: number;

  constructor(diagram: DecisionDiagram, root: number) {
    const cuts: number[] = [];
    cuts[FAILS] = EMPTY_SET;
    cuts[WORKS] = NO_SETS;
    // A cut of the structure with a part failed needs that part, unless it is a cut with the part working too.
    for (const node of diagram.below([root])) {
      const without = cuts[diagram.high[node]];
      cuts[node] = this.join(diagram.variable[node], this.minus(cuts[diagram.low[node]], without), without);
    }
    this.root = cuts[root];
  }

  count(): number {
    const counts = [0, 1];
    for (const node of this.sets.below([this.root]))
      counts[node] = counts[this.sets.high[node]] + counts[this.sets.low[node]];
    return counts[this.root];
  }

  /** Follows the best path to its end, and keeps each turn not taken as a candidate for the next. */
  mostLikely(fails: number[], most: number): CutSet[] {
    const { variable, high, low } = this.sets;
    const logFails = fails.map((chance) => Math.log(Math.max(chance, Number.MIN_VALUE)));
    const best = [-Infinity, 0];
    for (const node of this.sets.below([this.root]))
      best[node] = Math.max(logFails[variable[node]] + best[high[node]], best[low[node]]);
    const promise = ({ node, logProbability }: Candidate): number => logProbability + best[node];

    const found: CutSet[] = [];
    const candidates: Candidate[] = this.root === NO_SETS ? [] : [{ node: this.root, logProbability: 0 }];
    while (found.length < most && candidates.length > 0) {
      let path = candidates.reduce((leader, other) => (promise(other) > promise(leader) ? other : leader));
      candidates.splice(candidates.indexOf(path), 1);
      while (path.node !== EMPTY_SET) {
        const { node, taken, logProbability } = path;
        const containing = {
          node: high[node],
          taken: { variable: variable[node], before: taken },
          logProbability: logProbability + logFails[variable[node]],
        };
        const lacking = { ...path, node: low[node] };
        const [next, other] = promise(containing) >= promise(lacking) ? [containing, lacking] : [lacking, containing];
        if (other.node !== NO_SETS) candidates.push(other);
        path = next;
      }
      const variables: number[] = [];
      for (let step = path.taken; step; step = step.before) variables.unshift(step.variable);
      found.push({ variables, probability: variables.reduce((product, index) => product * fails[index], 1) });
    }
    return found;
  }

  private join(variable: number, containing: number, lacking: number): number {
    return containing === NO_SETS ? lacking : this.sets.node(variable, containing, lacking);
  }

  private minus(family: number, removed: number): number {
    if (family === NO_SETS || family === removed) return NO_SETS;
    if (removed === NO_SETS) return family;
    let result = this.differences.get(pairKey(family, removed));
    if (result !== undefined) return result;
    this.sets.spend();
    const { variable, high, low } = this.sets;
    if (variable[removed] < variable[family]) result = this.minus(family, low[removed]);
    else if (variable[family] < variable[removed])
      result = this.join(variable[family], high[family], this.minus(low[family], removed));
    else
      result = this.join(
        variable[family],
        this.minus(high[family], high[removed]),
        this.minus(low[family], low[removed]),
      );
    this.differences.set(pairKey(family, removed), result);
    return result;
  }
}
