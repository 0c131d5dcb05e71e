import { normalQuantile, normalSurvival } from '../../numerics/normal.js';
import { curve } from '../../reports/curves.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { figuresOf, ifGiven, tableOf, warnIf } from '../../reports/presenting.js';
import {
  factorChart,
  factorGrid,
  lognormalMargin,
  marginFields,
  type MarginModel,
  normalMargin,
  type Scatter,
  smallScatterMargin,
} from './safety-factor.js';

/** What is assumed of the laws. `tail` is the chance of failure at an index, or its bound; `index` is its inverse. */
interface Assumption {
  key: string;
  name: string;
  model: (scatter: Scatter) => MarginModel;
  tail: (index: number) => number;
  index: (tail: number) => number;
}

const GAUSSIAN = { tail: normalSurvival, index: (tail: number) => -normalQuantile(tail) };

const ASSUMPTIONS: Assumption[] = [
  { key: 'normal', name: 'Both normal', model: normalMargin, ...GAUSSIAN },
  { key: 'lognormal', name: 'Both lognormal', model: lognormalMargin, ...GAUSSIAN },
  { key: 'smallScatter', name: 'Both lognormal, small-scatter formula', model: smallScatterMargin, ...GAUSSIAN },
  {
    key: 'unimodal',
    name: 'Any margin with one peak (Vysochanskij–Petunin bound)',
    model: normalMargin,
    tail: (index) => (index > 1 ? Math.max(4 / (9 * index ** 2), 4 / (3 * index ** 2) - 1 / 3) : 1),
    index: (tail) => Math.max(2 / (3 * Math.sqrt(tail)), 2 / Math.sqrt(3 * tail + 1)),
  },
  {
    key: 'cantelli',
    name: 'Any laws (Cantelli bound)',
    model: normalMargin,
    tail: (index) => (index > 0 ? 1 / (1 + index ** 2) : 1),
    index: (tail) => Math.sqrt((1 - tail) / tail),
  },
  {
    key: 'chebyshev',
    name: 'Any laws (Chebyshev bound)',
    model: normalMargin,
    tail: (index) => (index > 1 ? 1 / index ** 2 : 1),
    index: (tail) => 1 / Math.sqrt(tail),
  },
];

export const margin = defineMethod({
  name: 'margin',
  summary: 'What a safety factor and two scatters give under normal, lognormal and unknown laws.',
  fields: marginFields,
  compute,
});

function compute(document: DocumentOf<typeof marginFields>): Findings {
  const { safetyFactor, targetReliability } = document;
  const rows = ASSUMPTIONS.map((assumption) => {
    const model = assumption.model(document);
    const fails = (factor: number): number => assumption.tail(model.index(factor));
    const result = {
      index: model.index(safetyFactor),
      reliability: 1 - fails(safetyFactor),
      unreliability: fails(safetyFactor),
      requiredSafetyFactor: ifGiven(targetReliability, (level) => model.factor(assumption.index(1 - level))),
    };
    return { key: assumption.key, name: assumption.name, fails, result };
  });
  const results = Object.fromEntries(rows.map(({ key, result }) => [key, result]));
  const beyondReach = rows.filter(({ result }) => result.requiredSafetyFactor === null).map(({ name }) => name);
  const shown = (factor: number | null): number | string => factor ?? 'none suffices';
  return {
    results,
    figures: figuresOf(
      ['Reliability if both are normal', results.normal.reliability],
      ['Reliability if both are lognormal', results.lognormal.reliability],
      ['Reliability under any laws, at least', results.cantelli.reliability],
      [
        `Safety factor for ${targetReliability} if both are normal`,
        ifGiven(results.normal.requiredSafetyFactor, shown),
      ],
    ),
    tables: tableOf('By what is assumed', rows, {
      Assumed: ({ name }) => name,
      Index: ({ result }) => result.index,
      'Probability of failure': ({ result }) => result.unreliability,
      'Safety factor needed': ({ result }) => ifGiven(result.requiredSafetyFactor, shown),
    }),
    charts: [factorChart(rows.map(({ name, fails }) => curve(name, factorGrid(safetyFactor), fails)))],
    warnings: warnIf(
      beyondReach.length > 0,
      'infeasible-target',
      `The scatter of strength is too large for any safety factor to secure the target under: ${beyondReach.join('; ')}.`,
    ),
    assumptions: [
      'The load is applied once. A change of safety factor leaves both coefficients of variation as they are.',
      'The three bounds use only means and deviations, and give the most that the probability of failure can be.',
      ...(document.correlation === 0 ? [] : ['For lognormal laws the correlation is that of the logarithms.']),
    ],
  };
}
