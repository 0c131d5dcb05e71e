import type { Defect } from '../defects/defect.js';
import { sum } from '../numerics/arithmetic.js';
import { gammaQuantile } from '../numerics/gamma.js';
import { DAY_MS } from '../time.js';

/** How long a defect stays open. Times are in days. */
export interface FixTime {
  /** The chance that one which has been open for `age` still is after `days` more. */
  survival(age: number, days: number): number;
  /** Of defects that arrived one a day for `days`, how many are still open. */
  backlogAfter(days: number): number;
}

const SCALES = [1, 3, 10, 30, 100, 300, 1000];

/**
 * Most defects are fixed soon and a few linger for years, so the time to fix is a Lomax law: the longer a defect has been
 * open, the less likely a fix. Its shape has a unit exponential prior and is given at each of `levels` of the posterior;
 * its scale is the one with the highest marginal likelihood.
 */
export function fixTimesOf(defects: Defect[], now: number, levels: number[]): FixTime[] {
  const spells = defects.flatMap(({ foundAt, open, resolvedAt }) => {
    const until = open ? now : resolvedAt;
    return until === null ? [] : { days: Math.max(0, until - foundAt) / DAY_MS, open };
  });
  const fixed = spells.filter(({ open }) => !open);
  const { scale, exposure } = SCALES.map((scale) => {
    const exposure = 1 + sum(spells.map(({ days }) => Math.log1p(days / scale)));
    const logLikelihood =
      -(fixed.length + 1) * Math.log(exposure) - sum(fixed.map(({ days }) => Math.log(scale + days)));
    return { scale, exposure, logLikelihood };
  }).reduce((best, each) => (each.logLikelihood > best.logLikelihood ? each : best));
  return levels.map((level) => lomax(gammaQuantile(fixed.length + 1, level) / exposure, scale));
}

function lomax(shape: number, scale: number): FixTime {
  return {
    survival: (age, days) => (1 + days / (scale + age)) ** -shape,
    backlogAfter(days) {
      const logTime = Math.log1p(days / scale);
      return scale * (shape === 1 ? logTime : Math.expm1((1 - shape) * logTime) / (1 - shape));
    },
  };
}
