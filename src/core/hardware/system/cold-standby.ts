import { clamp, sum } from '../../numerics/arithmetic.js';
import { integrate } from '../../numerics/quadrature.js';
import { branch, type Chances, cumulativeHazard, fromCumulativeHazard, working } from '../chances.js';
import type { Law } from './block.js';
import { differentiatedLaw, lifeStages } from './laws.js';
import { tabulate } from './tabulate.js';

const TOLERANCE = 1e-9;
/** The table starts at this share of the median life, or later where failure is less likely than `LEAST_HAZARD`. */
const EARLIEST = 1e-9;
const LEAST_HAZARD = 1e-60;
const MOST_HAZARD = 700;

interface Staged {
  law: Law;
  /** Times around which the law changes fast; the integrals are split there. */
  stages: number[];
}

/** Units of any life law that work one after another, and do not age while they wait. */
export function coldStandbyLaw(units: Law[], switchSuccess: number): Law {
  const switched = working(switchSuccess);
  const staged = units.map((law) => ({ law, stages: lifeStages(law) }));
  // The switchovers are mixed in last, so that each sum of lives stays a smooth curve.
  const sums = [staged[0]];
  for (const unit of staged.slice(1)) sums.push(sumOfLives(sums[sums.length - 1], unit));
  return differentiatedLaw((time) =>
    sums.map(({ law }) => law.at(time)).reduceRight((longer, shorter) => branch(switched, longer, shorter)),
  );
}

function sumOfLives(earlier: Staged, unit: Staged): Staged {
  const endless = [earlier, unit].find(({ law }) => law.rate === 0);
  if (endless) return endless;
  const exact = (time: number): Chances => {
    const atOnce = unit.law.at(0).fails;
    const before = earlier.law.at(time);
    const fails = atOnce * before.fails + convolve(unit, earlier, 'fails', time);
    if (fails < 0.5) return { works: 1 - fails, fails };
    return working(unit.law.at(time).works + atOnce * before.works + convolve(unit, earlier, 'works', time));
  };
  const logHazard = (logTime: number): number =>
    Math.log(clamp(cumulativeHazard(exact(Math.exp(logTime))), Number.MIN_VALUE, MOST_HAZARD));

  const [, median, over] = unit.stages.map((time, stage) => time + earlier.stages[stage]);
  const from = furthestWithin(logHazard, Math.log(median), Math.log(median * EARLIEST));
  const to = furthestWithin(logHazard, Math.log(median), Math.log(2 * over));
  const table = tabulate(logHazard, from, to);
  const at = (time: number): Chances => {
    const logTime = Math.log(Math.max(time, Number.MIN_VALUE));
    const edge = clamp(logTime, from, to);
    return fromCumulativeHazard(Math.exp(table(edge) + (logTime === edge ? 0 : slopeAt(edge) * (logTime - edge))));
  };
  // Beyond the table the hazard is continued as a power of time.
  const step = (to - from) * 1e-3;
  const slopeAt = (edge: number): number =>
    Math.max(0, edge === from ? table(from + step) - table(from) : table(to) - table(to - step)) / step;
  const law = differentiatedLaw(at);
  return { law, stages: lifeStages(law) };
}

/** How far from `inside` towards `limit` the hazard stays within the range that can be tabulated. */
function furthestWithin(logHazard: (logTime: number) => number, inside: number, limit: number): number {
  const isWithin = (logTime: number): boolean => {
    const value = logHazard(logTime);
    return value > Math.log(LEAST_HAZARD) && value < Math.log(MOST_HAZARD / 2);
  };
  if (isWithin(limit)) return limit;
  let [within, outside] = [inside, limit];
  while (Math.abs(outside - within) > 1e-3 * Math.abs(within - inside) && Math.abs(outside - within) > 1e-12) {
    const middle = (within + outside) / 2;
    if (isWithin(middle)) within = middle;
    else outside = middle;
  }
  return within;
}

/** The integral of the unit's density at u times the earlier units' chance at time − u. */
function convolve(unit: Staged, earlier: Staged, outcome: keyof Chances, time: number): number {
  // On the log-odds of u / time both ends stretch out, which tames densities that are infinite at 0.
  const integrand = (logOdds: number): number => {
    const [age, rest] = [time / (1 + Math.exp(-logOdds)), time / (1 + Math.exp(logOdds))];
    return (unit.law.density(age) * earlier.law.at(rest)[outcome] * age * rest) / time;
  };
  const logOddsOf = (age: number): number => Math.log(age / (time - age));
  const inner = [...unit.stages.map(logOddsOf), ...earlier.stages.map((stage) => -logOddsOf(stage))];
  const [lowest, highest] = [Math.min(-40, inner[0] || 0), 40];
  const edges = [Math.max(lowest, -600), ...inner.filter((edge) => edge > -40 && edge < highest), highest];
  edges.sort((a, b) => a - b);
  return sum(edges.slice(1).map((edge, index) => integrate(integrand, edges[index], edge, TOLERANCE)));
}
