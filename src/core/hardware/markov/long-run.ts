import { type Chain, reachable, restrict, statesWhere, type Subchain, successors, total } from './chain.js';

const RESCALE_ABOVE = 1e100;

type Rates = Pick<Subchain, 'transitions' | 'exits'>;

/**
 * Removes the states from the last to the first (Grassmann, Taksar and Heyman). It never subtracts, so every result
 * keeps its relative precision however far apart the rates are.
 */
function eliminate({ transitions, exits: given }: Rates): { rates: Float64Array[]; outflow: Float64Array } {
  const exits = given.slice();
  const rates = Array.from(exits, () => new Float64Array(exits.length));
  const outflow = new Float64Array(exits.length);
  for (const { from, to, rate } of transitions) rates[from][to] += rate;
  for (let last = exits.length - 1; last >= 0; last--) {
    const leaving = rates[last];
    outflow[last] = exits[last] + total(leaving.subarray(0, last));
    for (let from = 0; from < last; from++) {
      const row = rates[from];
      if (row[last] === 0) continue;
      const share = row[last] / outflow[last];
      exits[from] += share * exits[last];
      for (let to = 0; to < last; to++) row[to] += share * leaving[to];
    }
  }
  return { rates, outflow };
}

/** Gives, for any start, the mean time spent in each state before the set is left, which must be certain. */
export function sojournSolver(subchain: Rates): (start: Float64Array) => Float64Array {
  const { rates, outflow } = eliminate(subchain);
  return (start) => {
    const times = start.slice();
    for (let last = times.length - 1; last > 0; last--) {
      const [row, time] = [rates[last], times[last] / outflow[last]];
      for (let to = 0; to < last; to++) times[to] += time * row[to];
    }
    for (let state = 0; state < times.length; state++) {
      times[state] /= outflow[state];
      const [row, time] = [rates[state], times[state]];
      for (let to = state + 1; to < times.length; to++) times[to] += time * row[to];
    }
    return times;
  };
}

function sojournTimes(subchain: Subchain, initial: Float64Array): Float64Array {
  return sojournSolver(subchain)(Float64Array.from(subchain.states, (state) => initial[state]));
}

function stationary(closedClass: Subchain): Float64Array {
  const { rates, outflow } = eliminate(closedClass);
  let weights = new Float64Array(outflow.length);
  weights[0] = 1;
  for (let state = 1; state < weights.length; state++) {
    let inflow = 0;
    for (let from = 0; from < state; from++) inflow += weights[from] * rates[from][state];
    if (inflow > RESCALE_ABOVE * outflow[state]) {
      weights = weights.map((weight) => weight * (outflow[state] / inflow));
      weights[state] = 1;
    } else if (inflow > 0) weights[state] = inflow / outflow[state];
  }
  const sum = total(weights);
  return weights.map((weight) => weight / sum);
}

/** The sets of states that are never left once entered. */
function closedClasses(next: number[][], states: number[]): number[][] {
  const reach = next.map((_, state) => reachable(next, [state]));
  return states
    .filter((state) => [...reach[state]].every((other) => other >= state && reach[other].has(state)))
    .map((first) => [...reach[first]].sort((a, b) => a - b));
}

export interface LongRun {
  probabilities: Float64Array;
  /** With more than one, where the chain ends depends on chance and on where it starts. */
  closedClasses: number;
  unreachable: number[];
}

export function longRun({ up, transitions }: Chain, initial: Float64Array): LongRun {
  const next = successors(up.length, transitions);
  const visited = reachable(next, statesWhere(initial, Boolean));
  const classes = closedClasses(next, [...visited]);
  const recurrent = new Set(classes.flat());
  const passing = statesWhere(up, (_, state) => visited.has(state) && !recurrent.has(state));
  const entering = initial.slice();
  if (classes.length > 1) {
    const times = sojournTimes(restrict(transitions, passing), initial);
    const timeIn = new Map(passing.map((state, index) => [state, times[index]]));
    for (const { from, to, rate } of transitions) entering[to] += (timeIn.get(from) ?? 0) * rate;
  }
  const probabilities = new Float64Array(up.length);
  for (const states of classes) {
    const weight = classes.length > 1 ? states.reduce((sum, state) => sum + entering[state], 0) : 1;
    stationary(restrict(transitions, states)).forEach(
      (share, index) => (probabilities[states[index]] = weight * share),
    );
  }
  const unreachable = statesWhere(up, (_, state) => !visited.has(state));
  return { probabilities, closedClasses: classes.length, unreachable };
}

/** The up states that can be visited before the first failure. */
export function beforeFailure({ up, transitions }: Chain, starts: number[]): Subchain {
  const next = successors(up.length, transitions).map((states) => states.filter((state) => up[state]));
  const visited = reachable(
    next,
    starts.filter((state) => up[state]),
  );
  return restrict(
    transitions,
    statesWhere(up, (_, state) => visited.has(state)),
  );
}

/** Infinite where failure can be avoided for ever, or the mean is too large for a number. */
export function meanTimeToFailure(chain: Chain, initial: Float64Array): number {
  const working = beforeFailure(chain, statesWhere(initial, Boolean));
  const reversed = working.transitions.map(({ from, to, rate }) => ({ from: to, to: from, rate }));
  const doomed = reachable(successors(working.states.length, reversed), statesWhere(working.exits, Boolean));
  if (doomed.size < working.states.length) return Infinity;
  const mean = total(sojournTimes(working, initial));
  return Number.isNaN(mean) ? Infinity : mean;
}
