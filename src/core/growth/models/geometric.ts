import { brokenLine, runningTotals, sum } from '../../numerics/arithmetic.js';
import { findPositiveRoot } from '../../numerics/roots.js';
import { type Future, steady } from '../fixed-total.js';
import { type GrowthModel, notApplicable, REASONS } from '../model.js';
import { gapsBetween } from '../periods.js';

/** Follows the rate as if defects were removed smoothly; the chance of a quiet spell is exact. */
function future(rate: number, decay: number): Future {
  if (decay === 0) return steady(rate);
  return {
    newWithin: (delay) => Math.log1p(rate * decay * delay) / decay,
    intensityAfter: (delay) => rate / (1 + rate * decay * delay),
    logQuietFor: (delay) => -rate * delay,
  };
}

/** Σ φⁱ·gap·(i − centre): the slope of the log-likelihood in −ln φ, up to a positive factor. */
function imbalance(gaps: number[], centre: number, phi: number): number {
  return gaps.reduceRight((total, gap, index) => total * phi + gap * (index - centre), 0);
}

export const geometric: GrowthModel = {
  name: 'geometric',
  parameterCount: 2,
  fit({ times, found, span }) {
    if (!times) return notApplicable(REASONS.needsTimes);
    const edges = times.concat(1);
    const gaps = gapsBetween(edges);
    const centre = (found - 1) / 2;
    const tiedAtStart = gaps.findIndex((gap) => gap > 0);
    if (tiedAtStart >= centre)
      return notApplicable('Half of the defects were found at the very start, so there is no rate to follow.');
    const laterGaps = gaps.slice(tiedAtStart);
    const slope = (decay: number): number => imbalance(laterGaps, centre - tiedAtStart, Math.exp(-decay));
    const isFalling = slope(0) > 1e-12 * found;
    const decay = isFalling ? findPositiveRoot((value) => -slope(value), 1 / found) : 0;
    const steps = gaps.map((gap, index) => (gap === 0 ? 0 : gap * Math.exp(-decay * (index - tiedAtStart))));
    const firstRate = found / sum(steps);
    const logD = Math.log(firstRate / span) + decay * tiedAtStart;
    return {
      status: isFalling ? 'converged' : 'boundary',
      reason: isFalling
        ? undefined
        : 'The rate is not falling: the best fit is a constant rate, the edge of this model.',
      observations: 'times',
      parameters: { D: Math.exp(logD), phi: Math.exp(-decay) },
      logLikelihood: found * (logD - decay * centre - 1),
      process: {
        ...future(firstRate * Math.exp(-decay * (found - tiedAtStart)), decay),
        foundBy: brokenLine(edges, runningTotals(steps.map((step) => step * firstRate))),
      },
    };
  },
};
