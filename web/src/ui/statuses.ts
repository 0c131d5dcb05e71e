import { VERDICT_LABELS } from '../../../src/core/readiness/verdict.js';
import type { Decision, Health, Verdict } from '../api/types.js';
import type { Status, Tone } from './tone.js';

const VERDICT_TONES: Record<Verdict, Tone> = { ready: 'good', 'not-ready': 'bad', 'insufficient-evidence': 'unsure' };

/** A stale verdict is withheld only until the next estimate, unless that has failed. */
export function verdictStatus(judged: { verdict: Verdict; stale?: boolean; fitFailed?: boolean }): Status {
  const { verdict, stale, fitFailed } = judged;
  if (stale && !fitFailed && verdict === 'insufficient-evidence') return { tone: 'busy', label: 'Updating' };
  return { tone: VERDICT_TONES[verdict], label: VERDICT_LABELS[verdict] };
}

export const SHIPPED: Status = { tone: 'shipped', label: 'Shipped' };

export const HEALTH: Record<Health['status'], Status> = {
  waiting: { tone: 'neutral', label: 'Waiting' },
  syncing: { tone: 'busy', label: 'Syncing' },
  healthy: { tone: 'good', label: 'Healthy' },
  silent: { tone: 'unsure', label: 'Silent' },
  failing: { tone: 'bad', label: 'Failing' },
};

export const DECISION_NAMES: Record<Decision['decision'], string> = { ship: 'Ship', hold: 'Hold' };
