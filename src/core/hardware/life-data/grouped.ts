import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { duration, type Findings, perUnit } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf, ifGiven, range, tableOf } from '../../reports/presenting.js';
import { amount, amountOrZero, eventCount, unitCount } from '../../reports/quantities.js';
import type { Observation } from './observations.js';
import { fitFields, rankLaws } from './ranking.js';

const MOST_BINS = 1000;

const fields = {
  units: unitCount.describe('The units working at the first edge.'),
  edges: z
    .array(amountOrZero)
    .min(2)
    .max(MOST_BINS + 1)
    .describe('The ages that bound the intervals, from 0.'),
  failures: z.array(eventCount).max(MOST_BINS).describe('The failures in each interval.'),
  suspensions: z
    .array(eventCount)
    .max(MOST_BINS)
    .optional()
    .describe('The working units withdrawn at the end of each.'),
  targetRate: amount.optional().describe('Asks whether the hazard in the last interval is down to this.'),
  ...fitFields,
};
type Document = DocumentOf<typeof fields>;

type Bin = {
  from: number;
  to: number;
  atRisk: number;
  failures: number;
  /** Those that leave at the end of the interval; in the last, all that are left. */
  survivorsLeaving: number;
  reliability: number;
  unreliability: number;
  conditionalReliability: number;
  density: number;
  hazard: number;
  meanSurvivors: number;
  midpointHazard: number;
};

export const grouped = defineMethod({
  name: 'grouped',
  summary: 'A life table, and fitted laws, from counts of failures by interval.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  const { targetRate, timeUnit: unit } = document;
  const bins = lifeTable(document);
  const observations = bins.flatMap(({ from, to, failures, survivorsLeaving }): Observation[] => [
    { from, to, count: failures },
    { from: to, to: Infinity, count: survivorsLeaving },
  ]);
  const ranking = rankLaws(
    observations.filter(({ count }) => count > 0),
    document,
  );
  const { to: end, reliability, unreliability, hazard } = bins[bins.length - 1];
  const meetsTarget = ifGiven(targetRate, (rate) => hazard <= rate);
  const hazards = bins.map((bin): [number, number] => [bin.from, bin.hazard]);
  return {
    ...ranking,
    results: { observed: { reliability, unreliability, hazard }, meetsTarget, intervals: bins, ...ranking.results },
    figures: [
      ...figuresOf(
        [`Observed reliability at ${duration(end, unit)}`, reliability],
        ['Hazard in the last interval', hazard, perUnit(unit)],
        [`Down to the target of ${targetRate}`, meetsTarget],
      ),
      ...ranking.figures,
    ],
    tables: [
      ...tableOf(`Life table (rates ${perUnit(unit)})`, bins, {
        [`Age (${unit})`]: (bin) => range({ lower: bin.from, upper: bin.to }),
        'At risk': (bin) => bin.atRisk,
        Failed: (bin) => bin.failures,
        Reliability: (bin) => bin.reliability,
        Density: (bin) => bin.density,
        Hazard: (bin) => bin.hazard,
        'Midpoint hazard': (bin) => bin.midpointHazard,
      }),
      ...ranking.tables,
    ],
    charts: [
      ...ranking.charts,
      chartOf('Observed hazard', `Age (${unit})`, `Hazard ${perUnit(unit)}`, [
        { name: 'Observed', style: 'steps', points: [...hazards, [end, hazard]] },
      ]),
    ],
    assumptions: [
      ...ranking.assumptions,
      'Failed units are not replaced. The hazard divides by the units at the start of an interval, the midpoint hazard by their mean number in it.',
    ],
  };
}

/** Ends with the interval in which the last unit leaves. */
function lifeTable({ units, edges, failures, suspensions }: Document): Bin[] {
  if (edges[0] !== 0)
    throw InputError.at('edges[0]', 'must be 0: give the failures before the next edge as an interval too');
  for (const [name, counts] of Object.entries({ failures, suspensions }))
    if (counts && counts.length !== edges.length - 1)
      throw InputError.at(name, `must have a count for each of the ${edges.length - 1} intervals`);
  let [atRisk, logReliability] = [units, 0];
  return failures.flatMap((failed, index) => {
    const [from, to, withdrawn] = [edges[index], edges[index + 1], suspensions?.[index] ?? 0];
    if (!amount.safeParse(to - from).success)
      throw InputError.at(`edges[${index + 1}]`, 'must be above the previous edge');
    if (failed + withdrawn > atRisk)
      throw InputError.at(
        `${failed > atRisk ? 'failures' : 'suspensions'}[${index}]`,
        `takes more than the ${atRisk} units left`,
      );
    if (atRisk === 0) return [];
    const [hazard, meanSurvivors] = [failed / atRisk / (to - from), atRisk - failed / 2];
    const density = Math.exp(logReliability) * hazard;
    logReliability += Math.log1p(-failed / atRisk);
    const bin = {
      from,
      to,
      atRisk,
      failures: failed,
      survivorsLeaving: index === failures.length - 1 ? atRisk - failed : withdrawn,
      reliability: Math.exp(logReliability),
      unreliability: Math.abs(Math.expm1(logReliability)),
      conditionalReliability: 1 - failed / atRisk,
      density,
      hazard,
      meanSurvivors,
      midpointHazard: failed / meanSurvivors / (to - from),
    };
    atRisk -= failed + withdrawn;
    return bin;
  });
}
