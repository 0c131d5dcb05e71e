import { logComplement } from '../../numerics/arithmetic.js';
import { maximise } from '../../numerics/optimise.js';
import { findRoot } from '../../numerics/roots.js';
import type { Profile } from './profile.js';

type Side = 1 | -1;

const FEWEST = 1e-6;

/** A bound needs the best form of the curve to only a few digits. */
const ROUGHLY = 3e-3;

/**
 * The most (side 1) or fewest (side −1) defects left at a stage, before their binomial split from those found costs
 * more log-likelihood than `slack`.
 */
function countBound(found: number, stage: number, slack: number, side: Side): number {
  const hazard = Math.exp(Math.sinh(stage));
  const logShareFound = logComplement(-hazard);
  const excess = (logLeft: number): number => {
    const left = Math.exp(logLeft);
    return -found * (Math.log1p(left / found) + logShareFound) + left * (hazard - Math.log1p(found / left)) - slack;
  };
  const logExpected = Math.log(Math.max(FEWEST, found / Math.expm1(hazard)));
  if (!(excess(logExpected) < 0)) return found / Math.expm1(hazard);
  const logFar = side > 0 ? Math.max(logExpected, 0) + 10 : Math.log(FEWEST);
  if (!(excess(logFar) > 0)) return side > 0 ? Infinity : 0;
  return Math.exp(findRoot(excess, logExpected, logFar, 1e-6));
}

/** The stage beyond which the profile stays under `floor`; undefined if it never falls so far. */
function lastPlausibleStage(profile: Profile, floor: number, side: Side): number | undefined {
  const { peak, scan } = profile;
  const outwards = [peak, ...(side > 0 ? scan.toReversed() : scan).filter(({ at }) => side * (peak.at - at) > 0)];
  let inside = outwards.findLast(({ value }) => value >= floor) ?? peak;
  let outside = outwards.at(outwards.indexOf(inside) + 1);
  // The scan stops at a fall that a very high confidence can exceed.
  for (let step = 0; !outside && step < 3; step++) {
    const next = profile.knotAt(inside.at - side * 0.5);
    if (next.value < floor) outside = next;
    else inside = next;
  }
  if (!outside) return undefined;
  // The root of the fall is close to a straight line.
  const root = (value: number): number => Math.sqrt(Math.max(0, peak.value - value));
  return findRoot((stage) => root(profile.knotAt(stage, ROUGHLY).value) - root(floor), inside.at, outside.at, 1e-3);
}

/**
 * A likelihood-ratio bound on the number of defects left, and not only on its mean: the fall allowed is shared between
 * the curve, which sets the share still to come, and the chance in the count itself. `floor` is the lowest
 * log-likelihood accepted.
 */
export function remainingBound(profile: Profile, found: number, floor: number, side: Side): number {
  const { peak } = profile;
  const atPeak = countBound(found, peak.at, peak.value - floor, side);
  const edge = side < 0 && atPeak === 0 ? undefined : lastPlausibleStage(profile, floor, side);
  if (edge === undefined) return side > 0 ? Infinity : 0;
  // The slack vanishes like a square root at the edge; on an angle, the bound is smooth.
  const boundAt = (angle: number): number => {
    const { at, value } = profile.knotAt(peak.at + (edge - peak.at) * Math.sin(angle), ROUGHLY);
    const slack = value - floor;
    return slack < -0.05 ? NaN : side * Math.log1p(countBound(found, at, slack, side));
  };
  const { value } = maximise(boundAt, 0, Math.PI / 2, 0.02);
  return Math.expm1(side * Math.max(value, side * Math.log1p(atPeak)));
}
