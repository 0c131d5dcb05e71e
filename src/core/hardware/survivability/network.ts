export interface Link {
  from: number;
  to: number;
  lossProbability?: number;
}

/** Node 0 is the source. Links work in both directions. */
export interface Network {
  names: string[];
  values: number[];
  links: Link[];
}

export interface Neighbour {
  node: number;
  link: number;
}

export function neighboursOf({ names, links }: Network): Neighbour[][] {
  const neighbours = names.map((): Neighbour[] => []);
  links.forEach(({ from, to }, link) => {
    neighbours[from].push({ node: to, link });
    neighbours[to].push({ node: from, link });
  });
  return neighbours;
}

/** The nodes that the source reaches with every link in place, nearest first. */
export function connectedNodes(network: Network): number[] {
  const neighbours = neighboursOf(network);
  const seen = new Set([0]);
  for (const from of seen) for (const { node } of neighbours[from]) seen.add(node);
  return [...seen];
}
