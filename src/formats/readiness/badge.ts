import { makeBadge } from 'badge-maker';
import type { Verdict } from '../../core/readiness/readiness.js';
import { VERDICT_LABELS } from '../../core/readiness/verdict.js';

const COLOURS: Record<Verdict, string> = {
  ready: '#1a7f37',
  'not-ready': '#cf222e',
  'insufficient-evidence': '#9a6700',
};

export function readinessBadge(label: string, verdict: Verdict): string {
  return makeBadge({ label, message: VERDICT_LABELS[verdict].toLowerCase(), color: COLOURS[verdict] });
}
