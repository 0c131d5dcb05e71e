import type { Analysis, AnalyzeOptions } from '../../core/analyze.js';
import type { Defect } from '../../core/defects/defect.js';
import { analyzeFixing } from '../../core/forecast/fixing.js';
import type { Trend } from '../../core/growth/trend.js';
import { fitsText, pValueText } from './fits-text.js';
import { fixingText } from './fixing-text.js';
import { escapesText, forecastText, foundText } from './forecast-text.js';
import { bullet } from './wording.js';

const DIRECTIONS: Record<Trend['direction'], string> = {
  falling: 'the rate of defects has fallen',
  rising: 'the rate of defects has risen',
  unclear: 'no clear change in the rate of defects',
};

function trendText({ direction, laplace, milHdbk189 }: Trend): string {
  const tests = `Laplace ${laplace.statistic.toFixed(2)}, p ${pValueText(laplace.pValue)}; MIL-HDBK-189 p ${pValueText(milHdbk189.pValue)}`;
  return `Over the whole history: ${DIRECTIONS[direction]} (${tests}).`;
}

/** What to act on comes first, and the models last. */
export function analysisText(analysis: Analysis, asked: AnalyzeOptions, defects: Defect[] | null): string {
  const { warnings, trend, asOf, escapes } = analysis;
  const sections = [`${foundText(analysis)}\n${forecastText(analysis, asked.context)}`];
  if (escapes) sections.push(escapesText(escapes));
  if (warnings.length > 0) sections.push(['Warnings', ...warnings.map(({ message }) => bullet(message))].join('\n'));
  if (defects?.length && asOf) sections.push(fixingText(analyzeFixing(defects, Date.parse(asOf))));
  if (trend) sections.push(trendText(trend));
  return [...sections, ...fitsText(analysis, asked)].join('\n\n');
}
