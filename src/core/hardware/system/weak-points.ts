import { formatReportValue } from '../../reports/format-value.js';
import { type Findings, mergeFindings } from '../../reports/kind.js';
import type { Model, PartChances } from './model.js';

const CUT_SETS_LISTED = 100;
const ROWS_SHOWN = 15;

export function weakPointFindings(model: Model, chancesOf: PartChances): Findings {
  return mergeFindings(importanceFindings(model, chancesOf), cutSetFindings(model, chancesOf));
}

function importanceFindings(model: Model, chancesOf: PartChances): Findings {
  const system = model.chances(chancesOf);
  const importance = [...model.importances(chancesOf)]
    .map(([part, ofAllCopies]) => {
      const { works, fails } = chancesOf(part);
      const criticality = system.fails > 0 ? (ofAllCopies * fails) / system.fails : 0;
      const count = model.partCounts.get(part) ?? 1;
      const birnbaum = ofAllCopies / count;
      return {
        name: part.name,
        side: part.side,
        count,
        reliability: works,
        unreliability: fails,
        birnbaum,
        criticality,
      };
    })
    .sort((a, b) => b.criticality - a.criticality);
  return {
    results: { importance },
    tables: [
      {
        title: titleOf('Weakest parts', importance.length),
        columns: ['Part', 'Count', 'Chance of failure', 'Birnbaum importance', 'Criticality'],
        rows: importance
          .slice(0, ROWS_SHOWN)
          .map((part) => [part.name, part.count, part.unreliability, part.birnbaum, part.criticality]),
      },
    ],
  };
}

function cutSetFindings(model: Model, chancesOf: PartChances): Findings {
  const all = model.cutSets();
  if (!all)
    return {
      results: { cutSetCount: null, cutSets: null },
      warnings: [
        { code: 'cut-sets-omitted', message: 'The minimal cut sets are too tangled to list. The figures are exact.' },
      ],
    };
  const nameOf = (variable: number): string => model.units[variable].name;
  const fails = model.unitChances(chancesOf).map((unit) => unit.fails);
  const cutSets = all
    .mostLikely(fails, CUT_SETS_LISTED)
    .map(({ variables, probability }) => ({ parts: variables.map(nameOf), probability }));
  const cutSetCount = all.count();
  return {
    results: { cutSetCount, cutSets },
    tables: [
      {
        title: titleOf('Likeliest minimal cut sets', cutSetCount),
        columns: ['Fails when all of these have', 'Probability'],
        rows: cutSets.slice(0, ROWS_SHOWN).map(({ parts, probability }) => [parts.join(', '), probability]),
      },
    ],
  };
}

function titleOf(title: string, count: number): string {
  return count > ROWS_SHOWN ? `${title} (${ROWS_SHOWN} of ${formatReportValue(count)})` : title;
}
