import { type Chances, failing } from '../chances.js';
import { DecisionDiagram, FAILS, WORKS } from '../system/decision-diagram.js';
import { Evaluator } from '../system/evaluator.js';
import { connectedNodes, type Network } from './network.js';

const MOST_STEPS = 2_000_000;

export interface Connectivity {
  /** That the source reaches each node. */
  nodes: Chances[];
  /** That it reaches some, or all, of the other nodes that have a value. */
  any: Chances;
  all: Chances;
}

/** Exact, by a decision diagram for each node. Call it through `unlessTooLarge`: a large dense mesh throws. */
export function connectivity(network: Network, lossProbabilities: number[]): Connectivity {
  const { links, values } = network;
  const nearestFirst = new Map(connectedNodes(network).map((node, rank) => [node, rank]));
  const rankOf = (link: number): number =>
    Math.max(nearestFirst.get(links[link].from) ?? 0, nearestFirst.get(links[link].to) ?? 0);
  // Far links go on top, so that extending a path by one link adds one node.
  const order = [...links.keys()].sort((a, b) => rankOf(b) - rankOf(a));
  const diagram = new DecisionDiagram(MOST_STEPS);
  const reached = values.map((_, node): number => (node === 0 ? WORKS : FAILS));

  const extend = (variable: number): boolean => {
    const { from, to } = links[order[variable]];
    const either = diagram.choose(reached[from], WORKS, reached[to]);
    const before = [reached[from], reached[to]];
    for (const end of [from, to]) reached[end] = diagram.choose(diagram.test(variable), either, reached[end]);
    return reached[from] !== before[0] || reached[to] !== before[1];
  };
  // Sweeping outwards and back in turn finds every path in a few rounds.
  const sweep = [...order.keys()];
  while (sweep.reverse().map(extend).includes(true));

  const terminals = reached.filter((_, node) => node > 0 && values[node] > 0);
  const roots = [diagram.atLeast(1, terminals), diagram.atLeast(terminals.length, terminals), ...reached];
  const chances = order.map((link) => failing(lossProbabilities[link]));
  const [any, all, ...nodes] = new Evaluator(diagram, roots).chances(chances);
  return { nodes, any, all };
}
