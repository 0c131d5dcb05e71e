import type { History } from '../history.js';
import { isoOf } from '../time.js';
import type { Severity } from './severity.js';

/** What the forecast and the gate need to know of a defect. Times are epoch milliseconds. */
export interface Defect {
  foundAt: number;
  open: boolean;
  /** Null while open, and for a closed defect whose tracker gave no time. */
  resolvedAt: number | null;
  /** Null where the tracker gives none that the project's rules can place. */
  severity: Severity | null;
}

/** The defects as they stood at `asOf`: later finds are dropped, and later fixes undone. */
export function defectsAsOf(defects: Defect[], asOf: number): Defect[] {
  return defects
    .filter(({ foundAt }) => foundAt <= asOf)
    .map((defect) =>
      defect.resolvedAt !== null && defect.resolvedAt > asOf ? { ...defect, open: true, resolvedAt: null } : defect,
    );
}

export function historyOf(defects: Defect[], asOf: number): History {
  return { kind: 'timestamps', found: defects.map(({ foundAt }) => isoOf(foundAt)), asOf: isoOf(asOf) };
}
