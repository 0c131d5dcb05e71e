import { makeBadge } from 'badge-maker';
import type { Verdict } from '../../core/readiness/readiness.js';
import { VERDICT_LABELS } from '../../core/readiness/verdict.js';

const COLOURS: Record<Verdict | 'shipped', string> = {
  shipped: '#0969da',
  ready: '#1a7f37',
  'not-ready': '#cf222e',
  'insufficient-evidence': '#9a6700',
};

export function readinessBadge(label: string, status: Verdict | 'shipped'): string {
  const message = status === 'shipped' ? status : VERDICT_LABELS[status].toLowerCase();
  return makeBadge({ label, message, color: COLOURS[status] });
}
