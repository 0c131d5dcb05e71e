import type { Warning } from '../../core/warning.js';
import { healthOf } from '../sources/health.js';
import type { SourceEntity } from '../sources/source.entity.js';
import { gapOf, type Gap } from './gap.js';

/** How far a project's history is known. */
export interface Observation {
  /** Quiet time counts as evidence until here. */
  completeUntil: number;
  /** Whether a healthy source keeps that at the present. */
  listening: boolean;
  gap: Gap | null;
  warnings: Warning[];
}

export interface ObservationFacts {
  sources: SourceEntity[];
  /** The end of the latest import, or the date that someone has vouched for if that is later. */
  coveredUntil: number | null;
  listeningSince: number | null;
  /** When the latest issue was created, leaving out those dated far ahead. */
  lastFoundAt: number | null;
  defectsDatedAhead: number;
}

function aheadWarnings(count: number): Warning[] {
  const message = `The project has ${count === 1 ? 'a defect' : `${count} defects`} dated in the future, left out until then. Check the tracker's dates.`;
  return count === 0 ? [] : [{ code: 'dated-in-future', message }];
}

export function observationOf(facts: ObservationFacts, now: number): Observation {
  const { sources, coveredUntil, listeningSince, lastFoundAt } = facts;
  const listening = sources.some((source) => healthOf(source, now).status === 'healthy');
  const lastHeard = sources
    .filter(({ backfilling }) => !backfilling)
    .map(({ lastHeardAt }) => lastHeardAt?.getTime() ?? null);
  const known = [listening ? now : null, coveredUntil, lastFoundAt, ...lastHeard].filter((instant) => instant !== null);
  return {
    completeUntil: known.length > 0 ? Math.max(...known) : now,
    listening,
    gap: gapOf(sources, coveredUntil, listeningSince),
    warnings: aheadWarnings(facts.defectsDatedAhead),
  };
}
