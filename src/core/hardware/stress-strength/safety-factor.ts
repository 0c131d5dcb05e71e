import { z } from 'zod';
import { linearGrid } from '../../reports/curves.js';
import type { ReportChart, ReportSeries } from '../../reports/report.js';
import { chartOf, onLogScale } from '../../reports/presenting.js';
import { between } from '../../reports/quantities.js';

export const correlation = between(-0.999, 0.999).default(0).describe('Between stress and strength.');
export const reliabilityTarget = z.number().gt(0.5).lt(1);
export const safetyFactor = between(0.001, 1e6);

export const marginFields = {
  safetyFactor: safetyFactor.describe('Mean strength over mean stress.'),
  strengthCv: between(0, 10).describe('The standard deviation of the strength over its mean.'),
  stressCv: between(1e-6, 10).describe('The standard deviation of the stress over its mean.'),
  correlation,
  targetReliability: reliabilityTarget.optional().describe('Asks for the safety factor that gives this.'),
};

export interface Scatter {
  strengthCv: number;
  stressCv: number;
  correlation: number;
}

/** How a safety factor and the margin in standard deviations (the index) determine each other. */
export interface MarginModel {
  index: (factor: number) => number;
  /** Null where no factor is enough. */
  factor: (index: number) => number | null;
}

export function normalMargin({ strengthCv, stressCv, correlation }: Scatter): MarginModel {
  const shared = correlation * strengthCv * stressCv;
  return {
    index: (factor) => (factor - 1) / Math.sqrt((factor * strengthCv) ** 2 + stressCv ** 2 - 2 * factor * shared),
    factor: (index) => {
      const [a, b, c] = [1 - (index * strengthCv) ** 2, 1 - index ** 2 * shared, 1 - (index * stressCv) ** 2];
      return a > 0 ? (b + Math.sqrt(Math.max(0, b * b - a * c))) / a : null;
    },
  };
}

/** The correlation is that of the logarithms. */
export function lognormalMargin({ strengthCv, stressCv, correlation }: Scatter): MarginModel {
  const [strength, stress] = [Math.log1p(strengthCv ** 2), Math.log1p(stressCv ** 2)];
  return logarithmicMargin(strength, stress, correlation, (stress - strength) / 2);
}

/** The hand formula for lognormal laws, good while both coefficients of variation are under about 0.3. */
export function smallScatterMargin({ strengthCv, stressCv, correlation }: Scatter): MarginModel {
  return logarithmicMargin(strengthCv ** 2, stressCv ** 2, correlation, 0);
}

function logarithmicMargin(strength: number, stress: number, correlation: number, shift: number): MarginModel {
  const spread = Math.sqrt(strength + stress - 2 * correlation * Math.sqrt(strength * stress));
  return {
    index: (factor) => (Math.log(factor) + shift) / spread,
    factor: (index) => Math.exp(index * spread - shift),
  };
}

export function factorGrid(present: number): number[] {
  return linearGrid(Math.min(1, present), 1.5 * Math.max(1, present));
}

export function factorChart(series: ReportSeries[]): ReportChart {
  return onLogScale(chartOf('Failure against safety factor', 'Safety factor', 'Probability of failure', series), 'y');
}
