import { InputError } from '../../input-error.js';
import { sum } from '../../numerics/arithmetic.js';
import { logWays } from '../../distributions/binomial.js';
import { formatReportValue, listNames } from '../../reports/format-value.js';
import { defineKind, type Findings } from '../../reports/kind.js';
import type { ReportFigure, ReportTable } from '../../reports/report.js';
import type { Warning } from '../../warning.js';
import { needed, wholeOf } from '../../reports/quantities.js';
import { unlessTooLarge } from '../system/decision-diagram.js';
import { cutDamage } from './cuts.js';
import { connectedNodes } from './network.js';
import { connectivity } from './random-loss.js';
import { type Layout, readLayouts, type Survivability, survivabilitySchema } from './survivability-schema.js';

/** Cuts tried, times the size of the network. */
const MOST_WORK = 5e8;

type Cut = { links: number; probability?: number };
type CutResult = {
  links: number;
  worstLoss: number;
  worstRemaining: number;
  meanLoss: number;
  meanRemaining: number;
  worstCut: string[][];
};
type RandomLoss = {
  expectedValue: number;
  expectedLoss: number;
  anyConnected: number;
  allConnected: number;
  nodes: { name: string; cutOff: number }[];
};
type LayoutResult = {
  name: string;
  cuts: CutResult[];
  expectedWorstLoss?: number;
  expectedWorstRemaining?: number;
  randomLoss?: RandomLoss;
};

export const survivabilityKind = defineKind({
  name: 'survivability',
  title: 'Network survivability',
  summary: 'The worst and the expected loss in a network when links are cut, and which layout loses least.',
  schema: survivabilitySchema,
  compute(document) {
    const layouts = readLayouts(document);
    const cuts = readCuts(document, layouts);
    const totalValue = sum(layouts[0].values);
    const results = layouts.map((layout) => assess(layout, cuts, document.linkLossProbability));
    const best = results.reduce((leader, other) => (isBetter(other, leader) ? other : leader));
    return {
      results: { totalValue, best: best.name, layouts: results },
      ...present(results, best, totalValue),
      warnings: layouts.flatMap(unconnected),
    };
  },
});

function readCuts(document: Survivability, layouts: Layout[]): Cut[] {
  const cuts = document.cuts.map((cut): Cut => (typeof cut === 'number' ? { links: cut } : cut));
  const probabilities = cuts.flatMap(({ probability }) => probability ?? []);
  if (probabilities.length > 0) wholeOf(probabilities, 'cuts', '. Include the chance of 0 links cut');
  let work = 0;
  for (const [index, cut] of cuts.entries())
    for (const { links, names } of layouts) {
      const ways = Math.exp(logWays(links.length, Math.min(cut.links, links.length)));
      work += ways * (links.length + names.length);
      if (work > MOST_WORK)
        throw InputError.at(
          `cuts[${index}]`,
          `there are ${formatReportValue(Math.round(ways))} ways to cut ${cut.links} of ${links.length} links, too many to try. Ask for fewer`,
        );
    }
  return cuts;
}

function assess(layout: Layout, cuts: Cut[], lossProbability?: number): LayoutResult {
  const { name, names, links } = layout;
  const totalValue = sum(layout.values);
  const damages = cuts.map((cut) => {
    const { worstLoss, meanLoss, worstCut } = cutDamage(layout, cut.links);
    return {
      links: cut.links,
      worstLoss,
      worstRemaining: totalValue - worstLoss,
      meanLoss,
      meanRemaining: totalValue - meanLoss,
      worstCut: worstCut.map((link) => [names[links[link].from], names[links[link].to]]),
    };
  });
  const expectedWorstLoss = sum(cuts.map(({ probability = 0 }, index) => probability * damages[index].worstLoss));
  const isRandom = lossProbability !== undefined || links.some((link) => link.lossProbability !== undefined);
  return {
    name,
    cuts: damages,
    ...(cuts[0]?.probability !== undefined && {
      expectedWorstLoss,
      expectedWorstRemaining: totalValue - expectedWorstLoss,
    }),
    randomLoss: isRandom ? randomLoss(layout, lossProbability) : undefined,
  };
}

function randomLoss(layout: Layout, common?: number): RandomLoss {
  const { names, values, links, path } = layout;
  const chances = links.map(
    (link) => link.lossProbability ?? needed(common, 'linkLossProbability', 'for links without their own'),
  );
  const result = unlessTooLarge(() => connectivity(layout, chances));
  if (!result)
    throw InputError.at(path, 'is too large a mesh to solve for random losses. Ask for "cuts" alone, or simplify it');
  return {
    expectedValue: sum(result.nodes.map(({ works }, node) => works * values[node])),
    expectedLoss: sum(result.nodes.map(({ fails }, node) => fails * values[node])),
    anyConnected: result.any.works,
    allConnected: result.all.works,
    nodes: result.nodes.map(({ fails }, node) => ({ name: names[node], cutOff: fails })).slice(1),
  };
}

/** By the worst loss, then by the mean loss, then by the loss at random. */
function isBetter(one: LayoutResult, other: LayoutResult): boolean {
  const scores = ({ cuts, expectedWorstLoss, randomLoss: random }: LayoutResult): number[] => [
    expectedWorstLoss ?? sum(cuts.map(({ worstLoss }) => worstLoss)),
    sum(cuts.map(({ meanLoss }) => meanLoss)),
    random?.expectedLoss ?? 0,
  ];
  const [mine, theirs] = [scores(one), scores(other)];
  const deciding = mine.findIndex((score, index) => Math.abs(score - theirs[index]) > 1e-12 * score);
  return deciding >= 0 && mine[deciding] < theirs[deciding];
}

function unconnected(layout: Layout): Warning[] {
  const connected = new Set(connectedNodes(layout));
  const lost = layout.names.filter((_, node) => !connected.has(node) && layout.values[node] > 0);
  const message = `In ${layout.name}, these are lost before any link is cut: ${listNames(lost)}.`;
  return lost.length > 0 ? [{ code: 'never-connected', message }] : [];
}

function present(layouts: LayoutResult[], best: LayoutResult, totalValue: number): Omit<Findings, 'results'> {
  const figures: ReportFigure[] = [
    ...(layouts.length > 1 ? [{ label: 'Best layout', value: best.name }] : []),
    { label: 'Total value', value: totalValue },
    ...best.cuts.map(({ links, worstLoss }) => ({ label: `Worst loss with ${links} cut`, value: worstLoss })),
  ];
  if (best.expectedWorstLoss !== undefined)
    figures.push({ label: 'Expected worst loss', value: best.expectedWorstLoss });
  if (best.randomLoss) figures.push({ label: 'Expected loss at random', value: best.randomLoss.expectedLoss });
  const tables: ReportTable[] = [
    {
      title: 'Loss when links are cut',
      columns: ['Layout', 'Links cut', 'Worst loss', 'Mean loss', 'A worst cut'],
      rows: layouts.flatMap(({ name, cuts }) =>
        cuts.map((cut) => [
          name,
          cut.links,
          cut.worstLoss,
          cut.meanLoss,
          cut.worstCut.map((ends) => ends.join('–')).join(', '),
        ]),
      ),
    },
    {
      title: 'When each link is lost at random',
      columns: ['Layout', 'Expected value left', 'Some node connected', 'All connected'],
      rows: layouts.flatMap(({ name, randomLoss: loss }) =>
        loss ? [[name, loss.expectedValue, loss.anyConnected, loss.allConnected]] : [],
      ),
    },
  ];
  const series = layouts.map(({ name, cuts }) => ({
    name,
    points: cuts.map((cut): [number, number] => [cut.links, cut.worstLoss]).sort(([a], [b]) => a - b),
  }));
  return {
    figures,
    tables: tables.filter(({ rows }) => rows.length > 0),
    charts:
      best.cuts.length > 1
        ? [{ title: 'Worst loss', x: { label: 'Links cut' }, y: { label: 'Value lost' }, series }]
        : [],
    assumptions: [
      'A node keeps its value while any path joins it to the source. Nodes themselves do not fail.',
      'The mean loss takes every choice of that many links as equally likely.',
      ...(layouts.length > 1
        ? ['The best layout has the least worst loss over the cuts; ties go to the least mean loss.']
        : []),
    ],
  };
}
