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
