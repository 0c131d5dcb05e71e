import { formatReportValue } from '../../core/reports/format-value.js';
import type { Report, ReportFigure, ReportTable } from '../../core/reports/report.js';
import { chartFigure } from './chart-svg.js';
import { numericColumns } from './columns.js';
import { diagramSvg } from './diagram-svg.js';
import { type Content, Markup, markup } from './markup.js';

/** The page needs its own styles and nothing else. */
export const REPORT_PAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const STYLE = new Markup(`
body { font: 15px/1.45 system-ui, sans-serif; color: #17202b; background: #fff; max-width: 940px; margin: 32px auto; padding: 0 20px; overflow-wrap: anywhere }
h1 { font-size: 26px; margin: 0 0 4px }
h2, figcaption { font-size: 16px; font-weight: 600; margin: 26px 0 8px; break-after: avoid }
header p, dt, dd small, footer { color: #515d6c }
header p { margin: 0; white-space: pre-line }
dl { display: grid; grid-template-columns: repeat(auto-fill, minmax(200px, 1fr)); gap: 10px; margin: 20px 0 }
dl div { display: flex; flex-direction: column; justify-content: space-between; border: 1px solid #d5dbe3; border-radius: 6px; padding: 8px 12px }
dt, dd small, footer { font-size: 13px; font-weight: 400 }
dd { margin: 0; font-size: 20px; font-weight: 600 }
.words { font-size: 16px }
.warning { border-left: 4px solid #b45309; background: #fef6e7; margin: 8px 0; padding: 8px 12px }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(310px, 1fr)); gap: 0 24px }
figure { margin: 0 }
svg { max-width: 100%; height: auto }
.charts text { font-size: 12px; fill: #3b4654 }
.grid { stroke: #e1e6ec }
.legend { display: flex; flex-wrap: wrap; gap: 0 16px; justify-content: center; list-style: none; margin: 0; padding: 0; font-size: 13px }
table { border-collapse: collapse; width: 100%; font-size: 14px }
th, td { text-align: left; padding: 4px 8px; border-bottom: 1px solid #e1e6ec }
th { border-color: #8793a2; overflow-wrap: normal }
.number { text-align: right; font-variant-numeric: tabular-nums }
td.number { white-space: nowrap }
footer { margin-top: 28px }
figure, tr, dl div, li { break-inside: avoid }
@page { margin: 16mm }
@media print { body { margin: 0; padding: 0; font-size: 13px } figure > svg { max-height: 230mm } }
`);

/** One printable page that loads nothing and runs nothing. */
export function reportHtml({ kind, warnings, presentation }: Report): string {
  const { title, description, figures, diagram, charts, tables, assumptions } = presentation;
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${REPORT_PAGE_POLICY}">
<title>${title}</title><style>${STYLE}</style></head>
<body><header><h1>${title}</h1>${description && markup`<p>${description}</p>`}</header>
<main><dl>${figures.map(figure)}</dl>
${warnings.map(({ message }) => markup`<p class="warning">${message}</p>`)}
${diagram && markup`<figure><figcaption>Block diagram</figcaption>${diagramSvg(diagram)}</figure>`}
<div class="charts">${charts.map(chartFigure)}</div>
${tables.map(table)}
${assumptions.length > 0 && markup`<h2>Assumptions</h2><ul>${assumptions.map((text) => markup`<li>${text}</li>`)}</ul>`}
</main><footer>Faultcast ${kind} report</footer></body></html>
`.text;
}

function figure({ label, value, unit }: ReportFigure): Markup {
  return markup`<div><dt>${label}</dt><dd${typeof value === 'string' && markup` class="words"`}>${formatReportValue(value)}${value !== null && unit && markup` <small>${unit}</small>`}</dd></div>`;
}

function table(content: ReportTable): Markup {
  const numeric = numericColumns(content);
  const align = (column: number): Content => numeric.includes(column) && markup` class="number"`;
  const head = content.columns.map((name, column) => markup`<th${align(column)}>${name}</th>`);
  const rows = content.rows.map(
    (row) =>
      markup`<tr>${row.map((value, column) => markup`<td${align(column)}>${formatReportValue(value)}</td>`)}</tr>`,
  );
  return markup`<h2>${content.title}</h2><table><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table>\n`;
}
