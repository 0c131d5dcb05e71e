import type { ReactNode } from 'react';

export interface Series {
  label: string;
  color: string;
  /** A line unless given. */
  shape?: 'area' | 'dot';
  dash?: string;
  opacity?: number;
}

export const INK = 'var(--text)';
export const ACCENT = 'var(--accent)';

// Lines differ by dash as well as by colour.
const DASHES = [undefined, '7 3', '2 3', '10 3 2 3', '4 4', '14 4', '1 5'];
const COLORS = 6;

export function nthSeries(index: number, label: string): Series {
  return { label, color: `var(--series-${(index % COLORS) + 1})`, dash: DASHES[index % DASHES.length] };
}

export function strokeOf({ color, dash }: Series): { stroke: string; strokeDasharray?: string; strokeWidth: number } {
  return { stroke: color, strokeDasharray: dash, strokeWidth: 1.75 };
}

export function Swatch({ color, shape, dash, opacity }: Series): ReactNode {
  return (
    <svg className="swatch" width={shape ? 12 : 22} height={10} aria-hidden>
      {shape === 'area' && <rect width={12} height={10} rx={2} fill={color} opacity={opacity} />}
      {shape === 'dot' && <circle cx={6} cy={5} r={3} fill={color} />}
      {!shape && <line x2={22} y1={5} y2={5} stroke={color} strokeWidth={2} strokeDasharray={dash} />}
    </svg>
  );
}
