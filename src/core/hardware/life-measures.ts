import type { Distribution } from '../distributions/distribution.js';
import { curve, linearGrid } from '../reports/curves.js';
import { formatReportValue } from '../reports/format-value.js';
import { perUnit, type TimeUnit } from '../reports/kind.js';
import type { ReportChart } from '../reports/report.js';
import type { Warning } from '../warning.js';
import { chartOf, warnIf } from '../reports/presenting.js';

/** Beyond this the hazard, a ratio of two vanishing numbers, has no digits left. */
const LARGEST_CUMULATIVE_HAZARD = 1e9;
/** The share of a normal law that lies three deviations below its mean. */
const NEGLIGIBLE_BELOW_ZERO = 0.00135;
const AGES_DRAWN = 121;

export type LifeMeasures = {
  reliability: number;
  unreliability: number;
  density: number;
  hazard: number | null;
  cumulativeHazard: number;
};

export function measuresAt(law: Distribution, time: number): LifeMeasures {
  const cumulativeHazard = Math.abs(law.logSurvival(time));
  const isSpent = cumulativeHazard > LARGEST_CUMULATIVE_HAZARD;
  return {
    reliability: law.survival(time),
    unreliability: law.cdf(time),
    density: isSpent ? 0 : law.density(time),
    hazard: isSpent ? null : law.hazard(time),
    cumulativeHazard,
  };
}

/** Ages that show the bulk of a life and reach `atLeast`. */
export function ageGrid(law: Distribution, atLeast = 0): number[] {
  const bulk = Math.min(law.quantile(0.99), 8 * law.quantile(0.6));
  if (Number.isFinite(bulk)) return linearGrid(0, Math.max(atLeast, bulk), AGES_DRAWN);
  const everFailing = law.cdf(1e30);
  return linearGrid(0, Math.max(atLeast, everFailing > 0 ? 2 * law.quantile(0.95 * everFailing) : 0), AGES_DRAWN);
}

export function lifeCharts(laws: [name: string, law: Distribution][], ages: number[], unit: TimeUnit): ReportChart[] {
  const chart = (title: string, y: string, measure: keyof LifeMeasures): ReportChart =>
    chartOf(
      title,
      `Age (${unit})`,
      y,
      laws.map(([name, law]) => curve(name, ages, (age) => measuresAt(law, age)[measure] ?? Infinity)),
    );
  return [
    chart('Reliability', 'Share still working', 'reliability'),
    chart('Hazard', `Hazard ${perUnit(unit)}`, 'hazard'),
    chart('Failure density', `Share failing ${perUnit(unit)}`, 'density'),
  ];
}

export function negativeLifeWarnings(law: Distribution, name: string): Warning[] {
  return warnIf(
    law.cdf(0) > NEGLIGIBLE_BELOW_ZERO,
    'negative-lives',
    `${name} puts ${formatReportValue(law.cdf(0))} of its times below zero. Use truncated-normal instead of normal.`,
  );
}
