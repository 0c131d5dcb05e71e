import { neighboursOf, type Network } from './network.js';

export interface CutDamage {
  worstLoss: number;
  meanLoss: number;
  /** The links of one cut that does the worst. */
  worstCut: number[];
}

/** Tries every way of cutting exactly `count` links. */
export function cutDamage(network: Network, count: number): CutDamage {
  const { links, values } = network;
  const neighbours = neighboursOf(network);
  const isCut = new Uint8Array(links.length);
  const reachedIn = new Int32Array(values.length);
  const queue = new Int32Array(values.length);
  let [tried, totalLoss, worstLoss] = [0, 0, -1];
  let worstCut: number[] = [];

  const lossNow = (): number => {
    reachedIn[0] = ++tried;
    for (let head = 0, tail = 1; head < tail; head++)
      for (const { node, link } of neighbours[queue[head]]) {
        if (isCut[link] || reachedIn[node] === tried) continue;
        reachedIn[node] = tried;
        queue[tail++] = node;
      }
    let loss = 0;
    for (let node = 0; node < values.length; node++) if (reachedIn[node] !== tried) loss += values[node];
    return loss;
  };
  const cutFrom = (first: number, left: number): void => {
    if (left === 0) {
      const loss = lossNow();
      totalLoss += loss;
      if (loss > worstLoss) [worstLoss, worstCut] = [loss, [...links.keys()].filter((link) => isCut[link])];
      return;
    }
    for (let link = first; link <= links.length - left; link++) {
      isCut[link] = 1;
      cutFrom(link + 1, left - 1);
      isCut[link] = 0;
    }
  };
  cutFrom(0, Math.min(count, links.length));
  return { worstLoss, meanLoss: totalLoss / tried, worstCut };
}
