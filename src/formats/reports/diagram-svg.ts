import { formatReportValue } from '../../core/reports/format-value.js';
import type { BlockDiagram } from '../../core/reports/report.js';
import { type Markup, markup } from './markup.js';

const ROW_WIDTH = 880;
const GAP = 16;
const LINE_HEIGHT = 15;
const CHARACTER_WIDTH = 7.6;
const LONGEST_LABEL = 36;
/** A group shows this many of its members at the top level, and half as many at each level below. */
const MOST_MEMBERS = 48;
const FEWEST_MEMBERS = 5;

type Block = Extract<BlockDiagram, { type: 'block' }>;

/** A drawn piece, with the heights at which its wires enter on the left and leave on the right. */
interface Box {
  width: number;
  height: number;
  entry: number;
  exit: number;
  drawing: Markup;
}

/** It takes its colour from the text around it, and needs no style sheet. */
export function diagramSvg(diagram: BlockDiagram): Markup {
  const box = layOut(diagram, MOST_MEMBERS);
  const [width, height] = [box.width + 2 * GAP, box.height + 2];
  const ends = wire(markup`M0 ${box.entry + 1}h${GAP}M${width} ${box.exit + 1}h${-GAP}`);
  return markup`<svg viewBox="0 0 ${width} ${height}" width="${width}" role="img" aria-label="Block diagram" font-size="12" fill="currentColor">${ends}${placed(box, GAP, 1)}</svg>`;
}

function layOut(diagram: BlockDiagram, mostMembers: number): Box {
  if (diagram.type === 'block') return block(diagram);
  const { type, label, children } = diagram;
  const shown: BlockDiagram[] =
    children.length > mostMembers
      ? [...children.slice(0, mostMembers - 1), { type: 'block', label: `… ${children.length - mostMembers + 1} more` }]
      : children;
  const boxes = shown.map((child) => layOut(child, Math.max(FEWEST_MEMBERS, Math.floor(mostMembers / 2))));
  const group = type === 'series' || boxes.length === 1 ? series(boxes) : parallel(boxes);
  return label === undefined ? group : framed(group, label);
}

function block({ label, note, reliability }: Block): Box {
  const details = [note, reliability === undefined ? undefined : formatReportValue(reliability)];
  const lines = [label, ...details.filter((line) => line !== undefined)].map(shortened);
  const width = Math.max(64, ...lines.map(widthOf)) + GAP;
  const height = lines.length * LINE_HEIGHT + 10;
  const texts = lines.map(
    (line, index) =>
      markup`<text x="${width / 2}" y="${(index + 1) * LINE_HEIGHT + 1}" text-anchor="middle" ${index === 0 ? markup`font-weight="600"` : markup`font-size="11" opacity=".75"`}>${line}</text>`,
  );
  const frame = markup`<rect width="${width}" height="${height}" rx="4" fill-opacity=".05" stroke="currentColor"/>`;
  return {
    width,
    height,
    entry: height / 2,
    exit: height / 2,
    drawing: markup`<title>${label}</title>${frame}${texts}`,
  };
}

/** A long series goes on in the next row, as text does. */
function series(boxes: Box[]): Box {
  const rows = [boxes[0]];
  for (const box of boxes.slice(1)) {
    const row = rows[rows.length - 1];
    if (row.width + GAP + box.width > ROW_WIDTH) rows.push(box);
    else rows[rows.length - 1] = beside(row, box);
  }
  if (rows.length === 1) return rows[0];
  const width = Math.max(...rows.map((row) => row.width)) + GAP;
  const { tops, height } = stacked(rows, 1.5 * GAP);
  const drawing = rows.map((row, index) => {
    const top = tops[index];
    const next = rows.at(index + 1);
    const onward = next
      ? markup`H${width - GAP / 4}V${tops[index + 1] - 0.75 * GAP}H0V${tops[index + 1] + next.entry}h${GAP / 2}`
      : markup`H${width}`;
    return markup`${placed(row, GAP / 2, top)}${wire(markup`M${row.width + GAP / 2} ${top + row.exit}${onward}`)}`;
  });
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const lead = wire(markup`M0 ${first.entry}h${GAP / 2}`);
  return {
    width,
    height,
    entry: first.entry,
    exit: height - last.height + last.exit,
    drawing: markup`${lead}${drawing}`,
  };
}

function beside(left: Box, right: Box): Box {
  const joint = Math.max(left.exit, right.entry);
  const [leftTop, rightTop] = [joint - left.exit, joint - right.entry];
  return {
    width: left.width + GAP + right.width,
    height: Math.max(leftTop + left.height, rightTop + right.height),
    entry: leftTop + left.entry,
    exit: rightTop + right.exit,
    drawing: markup`${placed(left, 0, leftTop)}${wire(markup`M${left.width} ${joint}h${GAP}`)}${placed(right, left.width + GAP, rightTop)}`,
  };
}

function parallel(boxes: Box[]): Box {
  const width = Math.max(...boxes.map((box) => box.width)) + 2 * GAP;
  const { tops, height } = stacked(boxes, GAP / 2);
  const middle = (end: 'entry' | 'exit'): number =>
    (boxes[0][end] + tops[tops.length - 1] + boxes[boxes.length - 1][end]) / 2;
  const [entry, exit] = [middle('entry'), middle('exit')];
  const branches = boxes.map((box, index) => {
    const [left, top] = [(width - box.width) / 2, tops[index]];
    const wires = markup`M0 ${entry}V${top + box.entry}H${left}M${width} ${exit}V${top + box.exit}H${left + box.width}`;
    return markup`${wire(wires)}${placed(box, left, top)}`;
  });
  return { width, height, entry, exit, drawing: markup`${branches}` };
}

function framed(box: Box, label: string): Box {
  const text = shortened(label);
  const top = LINE_HEIGHT + GAP / 2;
  const [width, height] = [Math.max(box.width, widthOf(text)) + 1.5 * GAP, top + box.height + GAP / 2];
  const [left, entry, exit] = [(width - box.width) / 2, top + box.entry, top + box.exit];
  const frame = markup`<rect width="${width}" height="${height}" rx="6" fill="none" stroke="currentColor" stroke-opacity=".45" stroke-dasharray="4 3"/>`;
  const wires = wire(markup`M0 ${entry}h${left}M${width} ${exit}h${-left}`);
  const caption = markup`<text x="${GAP / 2}" y="${LINE_HEIGHT}" font-size="11">${text}</text>`;
  return { width, height, entry, exit, drawing: markup`${frame}${caption}${wires}${placed(box, left, top)}` };
}

function stacked(boxes: Box[], gap: number): { tops: number[]; height: number } {
  const tops = [0];
  for (const box of boxes) tops.push(tops[tops.length - 1] + box.height + gap);
  return { tops: tops.slice(0, -1), height: tops[boxes.length] - gap };
}

function placed(box: Box, left: number, top: number): Markup {
  return markup`<g transform="translate(${left} ${top})">${box.drawing}</g>`;
}

function wire(path: Markup): Markup {
  return markup`<path d="${path}" fill="none" stroke="currentColor"/>`;
}

function shortened(text: string): string {
  const characters = [...text];
  return characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL - 1).join('')}…` : text;
}

/** An estimate, with East Asian characters twice as wide. */
function widthOf(text: string): number {
  return CHARACTER_WIDTH * text.replace(/[\u2e80-\uffff]/g, '--').length;
}
