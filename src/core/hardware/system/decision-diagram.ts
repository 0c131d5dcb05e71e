import { balanced, type Chances } from '../chances.js';

export const FAILS = 0;
export const WORKS = 1;

/** Node numbers stay below this, so that two fit in one key. */
const KEY_BASE = 2 ** 22;

export function pairKey(first: number, second: number): number {
  return first * KEY_BASE + second;
}

export class DiagramTooLarge extends Error {}

/** Nodes that each test one variable, shared so that no two are equal. A node comes after both its children. */
export class NodeTable {
  readonly variable = [Infinity, Infinity];
  readonly high = [FAILS, WORKS];
  readonly low = [FAILS, WORKS];
  private readonly known: Map<number, number>[] = [];
  private steps = 0;

  constructor(private readonly mostSteps: number) {}

  node(variable: number, high: number, low: number): number {
    const known = (this.known[variable] ??= new Map<number, number>());
    let node = known.get(pairKey(high, low));
    if (node === undefined) {
      node = this.variable.push(variable) - 1;
      this.high.push(high);
      this.low.push(low);
      known.set(pairKey(high, low), node);
    }
    return node;
  }

  /** Counts a unit of work, since some structures have no small diagram. */
  spend(): void {
    if (++this.steps > this.mostSteps) throw new DiagramTooLarge();
  }

  /** The nodes that the roots depend on, children first, without the two ends. */
  below(roots: number[]): number[] {
    const isUsed = new Uint8Array(this.variable.length);
    const nodes: number[] = [];
    for (const root of roots) isUsed[root] = 1;
    for (let node = isUsed.length - 1; node > WORKS; node--) {
      if (!isUsed[node]) continue;
      isUsed[this.high[node]] = isUsed[this.low[node]] = 1;
      nodes.push(node);
    }
    return nodes.reverse();
  }
}

/** A reduced ordered binary decision diagram. A node's high child is taken when its variable works. */
export class DecisionDiagram extends NodeTable {
  private readonly chosen: Map<number, number>[] = [];

  test(variable: number): number {
    return this.node(variable, WORKS, FAILS);
  }

  choose(condition: number, then: number, otherwise: number): number {
    if (condition === WORKS || then === otherwise) return then;
    if (condition === FAILS) return otherwise;
    if (then === WORKS && otherwise === FAILS) return condition;
    const chosen = (this.chosen[condition] ??= new Map<number, number>());
    let result = chosen.get(pairKey(then, otherwise));
    if (result !== undefined) return result;
    this.spend();
    const top = Math.min(this.variable[condition], this.variable[then], this.variable[otherwise]);
    const [high, low] = [this.high, this.low].map((side) =>
      this.choose(this.given(condition, top, side), this.given(then, top, side), this.given(otherwise, top, side)),
    );
    result = high === low ? high : this.node(top, high, low);
    chosen.set(pairKey(then, otherwise), result);
    return result;
  }

  given(node: number, variable: number, side: number[]): number {
    return this.variable[node] === variable ? side[node] : node;
  }

  atLeast(needed: number, inputs: number[]): number {
    // Building from the last variable to the first puts each input above what is already built.
    const ordered = inputs.toSorted((a, b) => this.variable[b] - this.variable[a] || 0);
    const enough = Array.from({ length: needed + 1 }, (_, count): number => (count === 0 ? WORKS : FAILS));
    ordered.forEach((input, index) => {
      const fewest = Math.max(1, needed - (ordered.length - 1 - index));
      for (let count = Math.min(needed, index + 1); count >= fewest; count--)
        enough[count] = this.choose(input, enough[count - 1], enough[count]);
    });
    return enough[needed];
  }
}

/** Below this share of the probabilities themselves, their difference has lost too many digits. */
const SAFE_DIFFERENCE = 1e-4;

/** The probabilities of a diagram's nodes, for given chances of its variables. */
export class Evaluation {
  private readonly works: Float64Array;
  private readonly fails: Float64Array;
  private readonly gaps = new Map<number, number>();

  constructor(
    private readonly diagram: DecisionDiagram,
    private readonly nodes: number[],
    private readonly variables: Chances[],
  ) {
    const { variable, high, low } = diagram;
    const works = (this.works = new Float64Array(variable.length));
    const fails = (this.fails = new Float64Array(variable.length));
    works[WORKS] = fails[FAILS] = 1;
    for (const node of nodes) {
      const part = variables[variable[node]];
      works[node] = part.works * works[high[node]] + part.fails * works[low[node]];
      fails[node] = part.works * fails[high[node]] + part.fails * fails[low[node]];
    }
  }

  chances(node: number): Chances {
    return balanced({ works: this.works[node], fails: this.fails[node] });
  }

  /** For each variable, the chance that it decides whether `root` works: its Birnbaum importance. */
  importances(root: number): Float64Array {
    const { variable, high, low } = this.diagram;
    const importances = new Float64Array(this.variables.length);
    const reached = new Float64Array(variable.length);
    reached[root] = 1;
    for (const node of this.nodes.toReversed()) {
      if (reached[node] === 0) continue;
      const part = this.variables[variable[node]];
      reached[high[node]] += reached[node] * part.works;
      reached[low[node]] += reached[node] * part.fails;
      importances[variable[node]] += reached[node] * this.gap(high[node], low[node]);
    }
    return importances;
  }

  /** The chance that `better` works and `worse` does not, where `worse` working implies that `better` does. */
  private gap(better: number, worse: number): number {
    if (better === worse) return 0;
    const { works, fails, diagram } = this;
    const size = Math.min(fails[worse], works[better]);
    const difference = size === fails[worse] ? size - fails[better] : size - works[worse];
    if (difference >= SAFE_DIFFERENCE * size) return difference;
    let gap = this.gaps.get(pairKey(better, worse));
    if (gap === undefined) {
      const top = Math.min(diagram.variable[better], diagram.variable[worse]);
      const [high, low] = [diagram.high, diagram.low].map((side) =>
        this.gap(diagram.given(better, top, side), diagram.given(worse, top, side)),
      );
      gap = this.variables[top].works * high + this.variables[top].fails * low;
      this.gaps.set(pairKey(better, worse), gap);
    }
    return gap;
  }
}
