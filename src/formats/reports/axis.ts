import type { ReportAxis } from '../../core/reports/report.js';

const STEPS = 5;
const MULTIPLES = [1, 2, 5];
const FEW_DECADES = 1.7;
const ROUNDING = 1e-9;
const SMALLEST_STEP = 1e-300;

export interface Scale {
  ticks: { place: number; label: string }[];
  /** From 0 at the first tick to 1 at the last. */
  place(value: number): number;
}

export function scaleFor({ scale }: ReportAxis, values: number[]): Scale {
  const isLog = scale === 'log';
  const transform = isLog ? Math.log10 : (value: number): number => value;
  const positions = values.map(transform);
  const lowest = positions.reduce((a, b) => Math.min(a, b));
  const highest = positions.reduce((a, b) => Math.max(a, b));
  // A level line still needs a range around it.
  const margin = highest - lowest > 1e-12 * Math.abs(highest) ? 0 : Math.abs(highest) / 10 || 1;
  const [from, to] = [lowest - margin, highest + margin];
  const rough = Math.max(SMALLEST_STEP, (to - from) / STEPS);
  const marks =
    isLog && to - from < FEW_DECADES
      ? withinDecades(from, to)
      : evenly(from, to, isLog ? Math.ceil(rough) : roundStep(rough));
  const placeOf = (position: number): number => (position - marks[0]) / (marks[marks.length - 1] - marks[0]);
  const labelOf = (position: number): string =>
    isLog && Math.abs(position) > 5 && Number.isInteger(position)
      ? `1e${position}`
      : tickLabel(isLog ? Number((10 ** position).toPrecision(1)) : position);
  return {
    ticks: marks.map((position) => ({ place: placeOf(position), label: labelOf(position) })),
    place: (value) => placeOf(transform(value)),
  };
}

function evenly(from: number, to: number, step: number): number[] {
  const first = Math.floor(from / step + ROUNDING);
  const last = Math.max(first + 1, Math.ceil(to / step - ROUNDING));
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
}

/** The logarithms of 1, 2, 5, 10 and so on, from just below `from` to just above `to`. */
function withinDecades(from: number, to: number): number[] {
  const marks = evenly(from - 1, to + 1, 1).flatMap((decade) =>
    MULTIPLES.map((multiple) => decade + Math.log10(multiple)),
  );
  const first = marks.findLastIndex((mark) => mark <= from + ROUNDING);
  return marks.slice(
    first,
    Math.max(
      first + 1,
      marks.findIndex((mark) => mark >= to - ROUNDING),
    ) + 1,
  );
}

function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * (MULTIPLES.find((multiple) => multiple * power >= rough) ?? 10);
}

function tickLabel(exact: number): string {
  const value = Number(exact.toPrecision(14));
  const isExtreme = value !== 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e6);
  return isExtreme ? value.toExponential() : String(value);
}
