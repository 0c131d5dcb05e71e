import type { ReportChart, ReportSeries } from '../../core/reports/report.js';
import { type Scale, scaleFor } from './axis.js';
import { type Markup, markup } from './markup.js';

const WIDTH = 440;
const HEIGHT = 250;
const [TOP, BOTTOM] = [10, HEIGHT - 42];
/** Of a digit in DejaVu Sans, the widest of the usual system fonts. */
const CHARACTER_WIDTH = 7.7;
const Y_TITLE_WIDTH = 28;
const LABEL_GAP = 8;

// Dashes tell the lines apart on a black-and-white print.
const COLOURS = ['#1d5fbf', '#c2410c', '#15803d', '#7e22ce', '#a16207', '#0e7490', '#be185d', '#475569'];
const DASHES = ['none', '7 3', '2 3', '9 3 2 3'];

function strokeOf(index: number): Markup {
  return markup`stroke="${COLOURS[index % COLOURS.length]}" stroke-dasharray="${DASHES[index % DASHES.length]}" stroke-width="2" fill="none"`;
}

function dot(x: number, y: number, index: number): Markup {
  return markup`<circle cx="${x}" cy="${y}" r="2.6" fill="${COLOURS[index % COLOURS.length]}"/>`;
}

function widestLabel({ ticks }: Scale): number {
  return CHARACTER_WIDTH * Math.max(...ticks.map(({ label }) => label.length));
}

export function chartFigure({ title, x, y, series }: ReportChart): Markup {
  const all = series.flatMap(({ points }) => points);
  const across = scaleFor(
    x,
    all.map(([value]) => value),
  );
  const up = scaleFor(
    y,
    all.map(([, value]) => value),
  );
  const overhang = (widestLabel(across) + LABEL_GAP) / 2;
  const [left, right] = [Math.max(overhang, Y_TITLE_WIDTH + widestLabel(up)), WIDTH - overhang];
  const xAt = (place: number): number => left + place * (right - left);
  const yAt = (place: number): number => BOTTOM - place * (BOTTOM - TOP);
  const xOf = (value: number): number => xAt(across.place(value));
  const yOf = (value: number): number => yAt(up.place(value));

  const draw = ({ points, style }: ReportSeries, index: number): Markup | Markup[] => {
    if (style === 'points' || points.length === 1) return points.map(([a, b]) => dot(xOf(a), yOf(b), index));
    const moves = points.map(([a, b], point) => {
      if (point === 0) return markup`M${xOf(a)} ${yOf(b)}`;
      return style === 'steps' ? markup`H${xOf(a)}V${yOf(b)}` : markup`L${xOf(a)} ${yOf(b)}`;
    });
    return markup`<path d="${moves}" ${strokeOf(index)}/>`;
  };
  const narrowestStep = Math.min(...across.ticks.slice(1).map(({ place }, index) => place - across.ticks[index].place));
  const labelEvery = Math.ceil((2 * overhang) / (narrowestStep * (right - left)));
  const xTicks = across.ticks.map(
    ({ place, label }, index) =>
      markup`<path class="grid" d="M${xAt(place)} ${TOP}V${BOTTOM}"/>${index % labelEvery === 0 && markup`<text x="${xAt(place)}" y="${BOTTOM + 16}" text-anchor="middle">${label}</text>`}`,
  );
  const yTicks = up.ticks.map(
    ({ place, label }) =>
      markup`<path class="grid" d="M${left} ${yAt(place)}H${right}"/><text x="${left - 6}" y="${yAt(place) + 4}" text-anchor="end">${label}</text>`,
  );
  return markup`<figure><figcaption>${title}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}: ${y.label} against ${x.label}">${xTicks}${yTicks}
<text x="${(left + right) / 2}" y="${HEIGHT - 6}" text-anchor="middle">${x.label}</text>
<text transform="translate(11 ${(TOP + BOTTOM) / 2}) rotate(-90)" text-anchor="middle">${y.label}</text>
${series.map(draw)}</svg>${series.length > 1 && markup`<ul class="legend">${series.map(legendEntry)}</ul>`}</figure>`;
}

function legendEntry({ name, style }: ReportSeries, index: number): Markup {
  const sample = style === 'points' ? dot(12, 4, index) : markup`<path d="M0 4H24" ${strokeOf(index)}/>`;
  return markup`<li><svg width="24" height="8" aria-hidden="true">${sample}</svg> ${name}</li>`;
}
