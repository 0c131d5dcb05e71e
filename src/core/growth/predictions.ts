import { finiteOrNull } from '../numerics/arithmetic.js';
import { findPositiveRoot } from '../numerics/roots.js';
import type { Process } from './process.js';

/** What is asked of every model. Times are in the history's unit. */
export interface Questions {
  horizon: number | null;
  missionTime: number | null;
  targetMtbf: number | null;
  /** With which all defects are found by `timeToFindAll`. */
  probability: number;
  /** Of the intervals for the defects left. */
  confidence: number;
}

/** What a model says of the future, if it is right. Null is "never", "not asked" or "not defined by this model". */
export interface Predictions {
  /** Defects per unit of time, now. */
  intensity: number | null;
  mtbf: number | null;
  /** New defects within the horizon. */
  expectedNext: number | null;
  /** The probability of no defect during the mission time. */
  missionReliability: number | null;
  /** Null where another defect is less likely than not. */
  medianTimeToNext: number | null;
  timeToFindAll: number | null;
  /** The further defects and time before the target MTBF is reached. */
  toTargetMtbf: { defects: number; time: number } | null;
}

// Beyond this many times the history's length, a wait is as good as never.
const LONGEST_WAIT = 1e12;

/** The delay at which a rising function reaches 0. */
function waitUntil(rising: (delay: number) => number): number {
  if (rising(0) >= 0) return 0;
  return rising(LONGEST_WAIT) < 0 ? Infinity : findPositiveRoot(rising);
}

function toTarget(process: Process, span: number, targetMtbf: number): Predictions['toTargetMtbf'] {
  const delay = waitUntil((wait) => span / targetMtbf - process.intensityAfter(wait));
  const [defects, time] = [process.newWithin(delay), delay * span];
  return Number.isFinite(defects + time) ? { defects, time } : null;
}

export function predict(
  process: Process,
  span: number,
  { horizon, missionTime, targetMtbf, probability }: Questions,
): Predictions {
  const intensity = process.intensityAfter(0) / span;
  const timeOf = (delay = Infinity): number | null => (delay < LONGEST_WAIT ? delay * span : null);
  return {
    intensity: finiteOrNull(intensity),
    mtbf: finiteOrNull(1 / intensity),
    expectedNext: horizon === null ? null : finiteOrNull(process.newWithin(horizon / span)),
    missionReliability: missionTime === null ? null : finiteOrNull(Math.exp(process.logQuietFor(missionTime / span))),
    medianTimeToNext: timeOf(waitUntil((delay) => -process.logQuietFor(delay) - Math.LN2)),
    timeToFindAll: timeOf(process.allFoundAfter?.(probability)),
    toTargetMtbf: targetMtbf === null ? null : toTarget(process, span, targetMtbf),
  };
}
