import { balanced, type Chances } from '../chances.js';
import { type DecisionDiagram, FAILS, pairKey, WORKS } from './decision-diagram.js';

/** Below this share of the probabilities themselves, their difference has lost too many digits. */
const SAFE_DIFFERENCE = 1e-4;

/**
 * Gives the probabilities of some nodes of a diagram from the chances of its variables. A mean life takes hundreds of
 * evaluations, so the nodes that matter are packed once and the working space is kept.
 */
export class Evaluator {
  private readonly roots: number[];
  private readonly variable: Int32Array;
  private readonly high: Int32Array;
  private readonly low: Int32Array;
  private readonly works: Float64Array;
  private readonly fails: Float64Array;

  constructor(diagram: DecisionDiagram, roots: number[]) {
    const nodes = [FAILS, WORKS, ...diagram.below(roots)];
    const packed = new Int32Array(diagram.variable.length);
    nodes.forEach((node, place) => (packed[node] = place));
    this.roots = roots.map((root) => packed[root]);
    this.variable = new Int32Array(nodes.map((node) => diagram.variable[node]));
    this.high = new Int32Array(nodes.map((node) => packed[diagram.high[node]]));
    this.low = new Int32Array(nodes.map((node) => packed[diagram.low[node]]));
    this.works = new Float64Array(nodes.length);
    this.fails = new Float64Array(nodes.length);
    this.works[WORKS] = this.fails[FAILS] = 1;
  }

  /** Of each root. */
  chances(variables: Chances[]): Chances[] {
    this.evaluate(variables);
    return this.roots.map((root) => balanced({ works: this.works[root], fails: this.fails[root] }));
  }

  /** For each variable, the chance that it decides whether the first root works: its Birnbaum importance. */
  importances(variables: Chances[]): Float64Array {
    this.evaluate(variables);
    const { variable, high, low } = this;
    const importances = new Float64Array(variables.length);
    const reached = new Float64Array(variable.length);
    const gaps = new Map<number, number>();
    reached[this.roots[0]] = 1;
    for (let node = this.roots[0]; node > WORKS; node--) {
      if (reached[node] === 0) continue;
      const part = variables[variable[node]];
      reached[high[node]] += reached[node] * part.works;
      reached[low[node]] += reached[node] * part.fails;
      importances[variable[node]] += reached[node] * this.gap(high[node], low[node], variables, gaps);
    }
    return importances;
  }

  private evaluate(variables: Chances[]): void {
    const { variable, high, low, works, fails } = this;
    for (let node = WORKS + 1; node < variable.length; node++) {
      const part = variables[variable[node]];
      works[node] = part.works * works[high[node]] + part.fails * works[low[node]];
      fails[node] = part.works * fails[high[node]] + part.fails * fails[low[node]];
    }
  }

  /** The chance that `better` works and `worse` does not, where `worse` working implies that `better` does. */
  private gap(better: number, worse: number, variables: Chances[], known: Map<number, number>): number {
    if (better === worse) return 0;
    const { variable, works, fails } = this;
    const size = Math.min(fails[worse], works[better]);
    const difference = size === fails[worse] ? size - fails[better] : size - works[worse];
    if (difference >= SAFE_DIFFERENCE * size) return difference;
    let gap = known.get(pairKey(better, worse));
    if (gap === undefined) {
      const top = Math.min(variable[better], variable[worse]);
      gap =
        variables[top].works *
          this.gap(this.given(better, top, this.high), this.given(worse, top, this.high), variables, known) +
        variables[top].fails *
          this.gap(this.given(better, top, this.low), this.given(worse, top, this.low), variables, known);
      known.set(pairKey(better, worse), gap);
    }
    return gap;
  }

  private given(node: number, variable: number, side: Int32Array): number {
    return this.variable[node] === variable ? side[node] : node;
  }
}
