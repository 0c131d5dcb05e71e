import {
  areaY,
  line,
  pointer,
  pointerX,
  ruleX,
  text,
  tip,
  type LineOptions,
  type Markish,
  type ScaleOptions,
} from '@observablehq/plot';
import type { Quantiles } from '../api/types.js';
import { ACCENT, strokeOf, type Series } from './series.js';

type X = Date | number;

export interface Point {
  x: X;
  y: number;
  /** Shown when it is pointed at. */
  title?: string;
}

/** A gap where the quantiles are unknown. */
export type FanStep = { x: X } & Partial<Quantiles>;

const OUTER_OPACITY = 0.14;
const INNER_OPACITY = 0.24;
const MEDIAN: Series = { label: 'Best estimate', color: ACCENT, dash: '5 3' };

export const FAN_LEGEND: Series[] = [
  MEDIAN,
  { label: '50% range', color: ACCENT, shape: 'area', opacity: OUTER_OPACITY + INNER_OPACITY },
  { label: '90% range', color: ACCENT, shape: 'area', opacity: OUTER_OPACITY },
];

/** An axis of counts names no fractions, and no sign where bars hang below it. */
export const COUNTS: ScaleOptions = {
  tickFormat: (count: number) => (Number.isInteger(count) ? Math.abs(count).toLocaleString('en-US') : ''),
};

export function fan(steps: FanStep[]): Markish {
  return [
    areaY(steps, { x: 'x', y1: 'p05', y2: 'p95', fill: ACCENT, fillOpacity: OUTER_OPACITY }),
    areaY(steps, { x: 'x', y1: 'p25', y2: 'p75', fill: ACCENT, fillOpacity: INNER_OPACITY }),
    line(steps, { x: 'x', y: 'p50', ...strokeOf(MEDIAN) }),
  ];
}

export function curve(points: Point[], series: Series, options: LineOptions = {}): Markish {
  return line(points, { x: 'x', y: 'y', ...strokeOf(series), ...options });
}

/** A labelled vertical line. The label lies to one side, so that two can stand close together. */
export function marker(x: X, label: string, side: 'left' | 'right', textLine = 0): Markish {
  return [
    ruleX([x], { stroke: 'var(--muted)', strokeDasharray: '2 3' }),
    text([{ x }], {
      x: 'x',
      text: () => label,
      frameAnchor: 'top',
      dy: -15 + 18 * textLine,
      dx: side === 'left' ? -4 : 4,
      textAnchor: side === 'left' ? 'end' : 'start',
    }),
  ];
}

const TIP = { stroke: 'var(--line-strong)', pathFilter: 'none', fontSize: 12, lineHeight: 1.3, lineWidth: 30 };

/** Shows the title of the point that is nearest along the x axis. */
export function hover(points: Point[]): Markish {
  return [
    ruleX(points, pointerX({ x: 'x', py: 'y', maxRadius: 500, stroke: 'var(--line-strong)' })),
    tip(points, pointerX({ x: 'x', y: 'y', title: 'title', maxRadius: 500, ...TIP })),
  ];
}

/** For several curves: the point that is nearest in both directions. */
export function hoverNearest(points: Point[]): Markish {
  return tip(points, pointer({ x: 'x', y: 'y', title: 'title', ...TIP }));
}
