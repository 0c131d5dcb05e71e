export const FAILS = 0;
export const WORKS = 1;

/** The two ends sort after every variable. */
const AFTER_ALL = 2 ** 29;

/** Node numbers stay below this, so that two fit in one key. */
const KEY_BASE = 2 ** 22;

export function pairKey(first: number, second: number): number {
  return first * KEY_BASE + second;
}

class DiagramTooLarge extends Error {}

export function unlessTooLarge<Result>(build: () => Result): Result | undefined {
  try {
    return build();
  } catch (error) {
    if (error instanceof DiagramTooLarge) return undefined;
    throw error;
  }
}

/** Nodes that each test one variable, shared so that no two are equal. A node comes after both its children. */
export class NodeTable {
  readonly variable = [AFTER_ALL, AFTER_ALL];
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

  private given(node: number, variable: number, side: number[]): number {
    return this.variable[node] === variable ? side[node] : node;
  }

  atLeast(needed: number, inputs: number[]): number {
    // Building from the last variable to the first puts each input above what is already built.
    const ordered = inputs.toSorted((a, b) => this.variable[b] - this.variable[a]);
    const enough = Array.from({ length: needed + 1 }, (_, count): number => (count === 0 ? WORKS : FAILS));
    ordered.forEach((input, index) => {
      const fewest = Math.max(1, needed - (ordered.length - 1 - index));
      for (let count = Math.min(needed, index + 1); count >= fewest; count--)
        enough[count] = this.choose(input, enough[count - 1], enough[count]);
    });
    return enough[needed];
  }
}
