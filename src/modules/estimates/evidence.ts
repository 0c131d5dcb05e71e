import { defectsAsOf, type Defect } from '../../core/defects/defect.js';
import type { Severity } from '../../core/defects/severity.js';
import type { Warning } from '../../core/warning.js';
import type { Background } from '../context/background.js';
import type { Gap } from './gap.js';

type PackedDefect = [foundAt: number, open: boolean, resolvedAt: number | null, severity: Severity | null];

/** A release's defects and the end of their observation, in a form that is cheap to hand to a thread. */
export interface Evidence {
  /** JSON, as PostgreSQL wrote it: read it with `defectsOf`. */
  packedDefects: string;
  asOf: number;
  /** Whether someone asked for `asOf`, and so wants only what was known then. */
  looksBack: boolean;
  gap: Gap | null;
  /** What is doubtful about the observation itself. */
  warnings: Warning[];
}

/** All that a forecast of a release is made from. */
export interface ForecastInput {
  evidence: Evidence;
  background: Background;
}

export function defectsOf({ packedDefects, asOf }: Evidence): Defect[] {
  const packed = JSON.parse(packedDefects) as PackedDefect[];
  return defectsAsOf(
    packed.map(([foundAt, open, resolvedAt, severity]) => ({ foundAt, open, resolvedAt, severity })),
    asOf,
  );
}
