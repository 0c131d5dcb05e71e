export interface Transition {
  from: number;
  to: number;
  rate: number;
  repair?: boolean;
}

/** A continuous-time Markov chain over the states 0 to `up.length - 1`. */
export interface Chain {
  up: boolean[];
  transitions: Transition[];
}

/** Some of a chain's states, numbered anew, with the rate at which each leaves the set. */
export interface Subchain {
  states: number[];
  transitions: Transition[];
  exits: Float64Array;
}

export function restrict(transitions: Transition[], states: number[]): Subchain {
  const position = new Map(states.map((state, index) => [state, index]));
  const exits = new Float64Array(states.length);
  const inner: Transition[] = [];
  for (const transition of transitions) {
    const from = position.get(transition.from);
    const to = position.get(transition.to);
    if (from === undefined) continue;
    if (to === undefined) exits[from] += transition.rate;
    else inner.push({ from, to, rate: transition.rate });
  }
  return { states, transitions: inner, exits };
}

export function statesWhere<Item>(items: ArrayLike<Item>, test: (item: Item, state: number) => boolean): number[] {
  return Array.from(items, (_, state) => state).filter((state) => test(items[state], state));
}

export function successors(size: number, transitions: Transition[]): number[][] {
  const next = Array.from({ length: size }, (): number[] => []);
  for (const { from, to, rate } of transitions) if (rate > 0) next[from].push(to);
  return next;
}

export function reachable(next: number[][], starts: number[]): Set<number> {
  const seen = new Set(starts);
  for (const state of seen) for (const to of next[state]) seen.add(to);
  return seen;
}

export function certainly(state: number, size: number): Float64Array {
  const probabilities = new Float64Array(size);
  probabilities[state] = 1;
  return probabilities;
}

export function total(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}
