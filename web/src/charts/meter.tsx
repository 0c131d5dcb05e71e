import type { ReactNode } from 'react';
import { ACCENT } from './series.js';

/** A bar for a whole, with a part of it filled. Both are shares of the full width. */
export function Meter({ whole, part }: { whole: number; part: number }): ReactNode {
  return (
    <svg className="meter" aria-hidden>
      <rect width={`${100 * whole}%`} height="100%" rx={2} fill={ACCENT} opacity={0.25} />
      <rect width={`${100 * part}%`} height="100%" rx={2} fill={ACCENT} />
    </svg>
  );
}
