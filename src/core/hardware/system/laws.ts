import type { Distribution } from '../../distributions/distribution.js';
import { integrate } from '../../numerics/quadrature.js';
import { findPositiveRoot } from '../../numerics/roots.js';
import { type Chances, cumulativeHazard, fromCumulativeHazard } from '../chances.js';
import type { Chain } from '../markov/chain.js';
import { Survival } from '../markov/survival.js';
import type { Law } from './block.js';

/** What still works at this time is taken to work for ever. */
const FOR_EVER = 1e100;
const DERIVATIVE_STEP = 1e-5;

export function fixedLaw(chances: Chances): Law {
  return { at: () => chances, density: () => 0, timeless: true };
}

export function constantRateLaw(rate: number): Law {
  return { at: (time) => fromCumulativeHazard(rate * time), density: (time) => rate * Math.exp(-rate * time), rate };
}

export function distributionLaw(distribution: Distribution): Law {
  return {
    at: (time) => fromCumulativeHazard(-distribution.logSurvival(time)),
    density: (time) => distribution.density(time),
  };
}

export function chainLaw(chain: Chain, initial: Float64Array): Law {
  const survival = new Survival(chain, [initial]);
  const start = survival.begin(initial);
  return {
    at: (time) => survival.chances(survival.advance(start, time)),
    density: (time) => survival.density(survival.advance(start, time)),
  };
}

/** For chances whose density has no handy formula. */
export function differentiatedLaw(at: Law['at']): Law {
  const slope = (time: number, step: number): number => {
    const [before, after] = [at(time - step), at(time + step)];
    return (after.fails < after.works ? after.fails - before.fails : before.works - after.works) / (2 * step);
  };
  // Two central differences combine to cancel their leading error.
  const density = (time: number): number => {
    const step = time * DERIVATIVE_STEP;
    return Math.max(0, (4 * slope(time, step) - slope(time, 2 * step)) / 3);
  };
  return { at, density };
}

/** Of a part that runs for only a share of the time, and does not age while it rests. */
export function partTimeLaw(law: Law, share: number): Law {
  return {
    at: (time) => law.at(time * share),
    density: (time) => share * law.density(time * share),
    rate: law.rate && law.rate * share,
    timeless: law.timeless,
  };
}

/** When the cumulative hazard reaches `hazard`: 0 if it starts there, and Infinity if it never does. */
export function timeToHazard(law: Law, hazard: number, guess = 1): number {
  const excess = (time: number): number => cumulativeHazard(law.at(Math.min(time, FOR_EVER))) / hazard - 1;
  return excess(0) >= 0 ? 0 : findPositiveRoot((time) => Math.min(excess(time), FOR_EVER), guess);
}

/** Cumulative hazards at which a life has hardly begun to end, is half over, and is over. */
const LIFE_STAGES = [1e-10, Math.LN2, 70];

/** The times of those stages, among what works at time 0. */
export function lifeStages(law: Law): number[] {
  const atStart = cumulativeHazard(law.at(0));
  const [begun, half, over] = LIFE_STAGES.map((hazard) => atStart + hazard);
  const median = timeToHazard(law, half);
  return [timeToHazard(law, begun, median), median, timeToHazard(law, over, median)];
}

export function meanLife(law: Law): number {
  if (law.rate !== undefined) return 1 / law.rate;
  const { works } = law.at(0);
  if (works === 0) return 0;
  const [begun, median, over] = lifeStages(law);
  if (over === Infinity) return Infinity;
  const first = Math.max(begun, median * 1e-12);
  const onLogScale = (logTime: number): number => law.at(Math.exp(logTime)).works * Math.exp(logTime);
  const between = (from: number, to: number): number => integrate(onLogScale, Math.log(from), Math.log(to), 1e-9);
  return first * works + between(first, median) + between(median, over);
}
