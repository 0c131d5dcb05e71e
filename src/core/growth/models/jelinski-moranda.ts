import { logComplement, sum } from '../../numerics/arithmetic.js';
import { logFactorial } from '../../numerics/gamma.js';
import { findRoot } from '../../numerics/roots.js';
import { depletion, exposure, logOrderings, searchTotal, steady } from '../fixed-total.js';
import type { GrowthModel } from '../model.js';
import { gapsBetween } from '../periods.js';
import { chooseLikelihood } from '../poisson/choose-likelihood.js';
import { constantRate } from '../poisson/endless.js';
import type { Sample } from '../sample.js';

/** The best rate per defect for a given number left, and the log-likelihood there. */
type BestRate = (remaining: number) => { rate: number; logLikelihood: number };

function onTimes(times: number[], { found, span }: Sample): BestRate {
  const exposureWith = exposure(gapsBetween(times.concat(1)));
  return (remaining) => {
    const rate = found / exposureWith(remaining);
    return { rate, logLikelihood: logOrderings(found, remaining) + found * (Math.log(rate / span) - 1) };
  };
}

// At this hazard in one period, a defect is certain to be found in it.
const CERTAIN = 40;

/** In each period, the count is binomial among the defects left. */
function onPeriods({ found, periods: { ends, counts } }: Sample): BestRate {
  const occupied = gapsBetween(ends)
    .map((length, index) => ({ start: ends[index - 1] ?? 0, length, count: counts[index] }))
    .filter(({ count }) => count > 0);
  const overPeriods = (term: (length: number) => number): number =>
    occupied.reduce((total, { count, length }) => total + count * term(length), 0);
  const waited = sum(occupied.map(({ start, count }) => start * count));
  const logTies = sum(counts.map(logFactorial));
  return (remaining) => {
    const missed = waited + remaining;
    const slope = (rate: number): number => overPeriods((length) => length / Math.expm1(rate * length)) - missed;
    // x / (eˣ − 1) lies between 1 − x/2 and 1, which brackets the root.
    const rate = missed === 0 ? CERTAIN / ends[0] : findRoot(slope, found / (missed + found) / 2, (2 * found) / missed);
    const logChances = overPeriods((length) => logComplement(-rate * length)) - rate * missed;
    return { rate, logLikelihood: logOrderings(found, remaining) - logTies + logChances };
  };
}

export const jelinskiMoranda: GrowthModel = {
  name: 'jelinski-moranda',
  parameterCount: 2,
  fit(sample) {
    const poisson = chooseLikelihood(sample, { parameterCount: 2, allowsTimeZero: true });
    if ('status' in poisson) return poisson;
    const { observations } = poisson;
    const { found, span, times } = sample;
    const bestRate = times && observations === 'times' ? onTimes(times, sample) : onPeriods(sample);
    const flat = constantRate(poisson);
    const search = searchTotal(found, (remaining) => bestRate(remaining).logLikelihood, poisson.of(flat.shape));
    if (search.remaining === undefined) {
      const process = { ...steady(found), foundBy: (time: number) => found * time };
      return { ...search, observations, parameters: flat.parameters(sample), process };
    }
    const { rate } = bestRate(search.remaining);
    return {
      ...search,
      observations,
      parameters: { N: found + search.remaining, k: rate / span },
      process: {
        ...depletion(search.remaining, rate),
        foundBy: (time) => (found * Math.expm1(-rate * time)) / Math.expm1(-rate),
      },
    };
  },
};
