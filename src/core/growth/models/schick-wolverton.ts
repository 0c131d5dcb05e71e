import { gamma } from '../../distributions/gamma.js';
import { brokenLine, runningTotals, sum } from '../../numerics/arithmetic.js';
import { exposure, type Future, logOrderings, searchTotal, steady } from '../fixed-total.js';
import { type Estimate, type GrowthModel, type Inapplicable, notApplicable, REASONS } from '../model.js';
import { gapsBetween } from '../periods.js';

const EULER_GAMMA = 0.5772156649;
const ZETA_OF_HALF = -1.4603545088;

/** One over the mean of a Rayleigh interval whose hazard rises with this slope. */
function meanRate(slope: number): number {
  return Math.sqrt((2 * slope) / Math.PI);
}

function logQuiet(slope: number, quietSoFar: number): Future['logQuietFor'] {
  return (delay) => -slope * delay * (quietSoFar + delay / 2);
}

/** The sum of the Rayleigh intervals still to come has no closed form, so a gamma law takes its mean and variance. */
function timeToFindAll(remaining: number, k: number, probability: number): number {
  const intervals = Math.max(1, remaining) + 0.5;
  const mean = (2 * Math.sqrt(intervals) + ZETA_OF_HALF) / meanRate(k);
  const variance = ((2 - Math.PI / 2) * (Math.log(intervals) + EULER_GAMMA)) / k;
  return gamma(mean ** 2 / variance, mean / variance).quantile(probability);
}

/** With each interval at its mean length, the square root of the defects left falls in a straight line. */
function future(remaining: number, k: number, quietSoFar: number): Future {
  const fall = (delay: number): number => Math.min(Math.sqrt(remaining), (meanRate(k) * delay) / 2);
  return {
    newWithin: (delay) => fall(delay) * (2 * Math.sqrt(remaining) - fall(delay)),
    intensityAfter: (delay) => meanRate(k) * (Math.sqrt(remaining) - fall(delay)),
    logQuietFor: logQuiet(k * remaining, quietSoFar),
    allFoundAfter: (probability) => (remaining === 0 ? 0 : timeToFindAll(remaining, k, probability)),
  };
}

export const schickWolverton: GrowthModel = {
  name: 'schick-wolverton',
  parameterCount: 2,
  fit({ times, found, span }): Estimate | Inapplicable {
    if (!times) return notApplicable(REASONS.needsTimes);
    const edges = times.concat(1);
    const gaps = gapsBetween(edges);
    const steps = gaps.map((gap) => gap ** 2 / 2);
    const exposureWith = exposure(steps);
    if (exposureWith(0) === 0) return notApplicable(REASONS.allAtStart);
    const steadySlope = found / sum(steps);
    // Σ ln x is left out of the search: it does not depend on N or k, and a zero interval makes it infinite.
    const { logLikelihood = NaN, ...search } = searchTotal(
      found,
      (remaining) => logOrderings(found, remaining) + found * (Math.log(found / exposureWith(remaining)) - 1),
      found * (Math.log(steadySlope) - 1),
    );
    const logGaps = sum(gaps.slice(0, found).map(Math.log)) - found * Math.log(span);
    const common = { ...search, observations: 'times' as const, logLikelihood: logLikelihood + logGaps };
    const accumulated = (slope: (index: number) => number): ((time: number) => number) =>
      brokenLine(edges, runningTotals(steps.map((step, index) => slope(index) * step)));
    const { remaining } = search;
    if (remaining === undefined) {
      const logQuietFor = logQuiet(steadySlope, gaps[found]);
      const process = { ...steady(meanRate(steadySlope)), logQuietFor, foundBy: accumulated(() => steadySlope) };
      return { ...common, parameters: { hazardSlope: steadySlope / span ** 2 }, process };
    }
    const k = found / exposureWith(remaining);
    return {
      ...common,
      parameters: { N: found + remaining, k: k / span ** 2 },
      process: {
        ...future(remaining, k, gaps[found]),
        foundBy: accumulated((index) => k * (found + remaining - index)),
      },
    };
  },
};
