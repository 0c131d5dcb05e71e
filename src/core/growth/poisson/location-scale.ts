import { logComplement, softplus } from '../../numerics/arithmetic.js';
import { logNormalDensity, logNormalSurvival, normalQuantileOfLogTail } from '../../numerics/normal.js';
import type { LawFamily } from './family.js';
import type { Law } from './shape.js';

/** A law on the whole line, with location 0 and scale 1. */
interface StandardLaw extends Law {
  /** The point at which the cumulative hazard has this log. */
  pointAt(logHazard: number): number;
  /** Whether the upper tail is exponential, as it is to five digits beyond a cumulative hazard of `FAR`. */
  hasExponentialTail?: boolean;
}

const FAR = 12;
// e⁻³⁶ is lost beside 1.
const NEGLIGIBLE = 36;

function logCdfAt(logHazard: number): number {
  return logHazard < -NEGLIGIBLE ? logHazard : logComplement(-Math.exp(logHazard));
}

export const SMALLEST_EXTREME: StandardLaw = {
  logDensity: (z) => z - Math.exp(z),
  logSurvival: (z) => -Math.exp(z),
  pointAt: (logHazard) => logHazard,
};

export const LARGEST_EXTREME: StandardLaw = {
  logDensity: (z) => -z - Math.exp(-z),
  logSurvival: (z) => logCdfAt(-z),
  pointAt: (logHazard) => (logHazard > Math.log(NEGLIGIBLE) ? Math.exp(logHazard) : -Math.log(-logCdfAt(logHazard))),
  hasExponentialTail: true,
};

export const LOGISTIC: StandardLaw = {
  logDensity: (z) => z - 2 * softplus(z),
  logSurvival: (z) => -softplus(z),
  pointAt: (logHazard) => logCdfAt(logHazard) + Math.exp(logHazard),
  hasExponentialTail: true,
};

export const NORMAL: StandardLaw = {
  logDensity: logNormalDensity,
  logSurvival: logNormalSurvival,
  pointAt: (logHazard) =>
    logHazard < Math.log(Math.LN2)
      ? -normalQuantileOfLogTail(logCdfAt(logHazard))
      : normalQuantileOfLogTail(-Math.exp(logHazard)),
};

type Naming = (location: number, scale: number) => Record<string, number>;

const shapeAndScale: Naming = (location, scale) => ({ shape: 1 / scale, scale: Math.exp(location) });
const locationAndScale: Naming = (location, scale) => ({ location, scale });

/** ln t follows the standard law, moved and stretched. `form` is the log of its steepness. */
export function ofLogTime(standard: StandardLaw, name = shapeAndScale): LawFamily {
  return {
    formRange: () => [-20, 25],
    member(logHazard, form) {
      const atEnd = standard.pointAt(logHazard);
      const steepness = Math.exp(form);
      return {
        logDensity(time) {
          const logTime = Math.log(time);
          return standard.logDensity(atEnd + steepness * logTime) + form - logTime;
        },
        logSurvival: (time) => (time === 0 ? 0 : standard.logSurvival(atEnd + steepness * Math.log(time))),
        parameters: (span) => name(Math.log(span) - atEnd / steepness, 1 / steepness),
      };
    },
  };
}

/**
 * t follows the standard law, moved, stretched and cut off at 0. `form` sets the hazard that is cut off. Where that
 * is large, what is left of any of these laws is exponential.
 */
export function truncatedAtZero(standard: StandardLaw, name = locationAndScale): LawFamily {
  const logUnit = (logHazard: number): number => Math.min(logHazard, 0);
  return {
    formRange(logHazard) {
      const mostLogCut = Math.min(logHazard + FAR, standard.hasExponentialTail ? Math.log(FAR) : Infinity);
      return [-700, Math.asinh(mostLogCut - logUnit(logHazard))];
    },
    member(logHazard, form) {
      const logCut = logUnit(logHazard) + Math.sinh(form);
      const atStart = standard.pointAt(logCut);
      const width = standard.pointAt(logHazard + softplus(logCut - logHazard)) - atStart;
      const logKept = standard.logSurvival(atStart);
      const logFactor = Math.log(width) - logKept;
      return {
        logDensity: (time) => standard.logDensity(atStart + width * time) + logFactor,
        logSurvival: (time) => standard.logSurvival(atStart + width * time) - logKept,
        parameters: (span) => name((-atStart * span) / width, span / width),
      };
    },
  };
}
