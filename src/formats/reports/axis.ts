import type { ReportAxis } from '../../core/reports/report.js';

const STEPS = 5;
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
  const rough = Math.max(SMALLEST_STEP, (highest - lowest + 2 * margin) / STEPS);
  const step = isLog ? Math.ceil(rough) : roundStep(rough);
  const first = Math.floor((lowest - margin) / step + 1e-9);
  const last = Math.max(first + 1, Math.ceil((highest + margin) / step - 1e-9));
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => {
    const position = (first + index) * step;
    const label = isLog && Math.abs(position) > 5 ? `1e${position}` : tickLabel(isLog ? 10 ** position : position);
    return { place: index / (last - first), label };
  });
  return { ticks, place: (value) => (transform(value) / step - first) / (last - first) };
}

function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
}

function tickLabel(exact: number): string {
  const value = Number(exact.toPrecision(14));
  const isExtreme = value !== 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e6);
  return isExtreme ? value.toExponential() : String(value);
}
