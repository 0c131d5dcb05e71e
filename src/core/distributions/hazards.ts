import { logComplement, sum } from '../numerics/arithmetic.js';
import { findPositiveRoot } from '../numerics/roots.js';
import type { Distribution } from './distribution.js';
import { withNumericMoments } from './expectation.js';

type Curve = (age: number) => number;

/** Quantiles of a positive law, as the ages at which its cumulative hazard reaches a level. */
export function quantilesFromHazard(
  cumulative: Curve,
  guess: number,
): Pick<Distribution, 'quantile' | 'upperQuantile'> {
  const reach = (level: number): number => {
    if (level === 0 || level === Infinity) return Math.abs(level);
    // On logarithms a power law is a straight line, which the search solves in few steps.
    return findPositiveRoot((age) => Math.log(cumulative(age) / level), guess);
  };
  return {
    quantile: (probability) => reach(-Math.log1p(-probability)),
    upperQuantile: (tail) => reach(-Math.log(tail)),
  };
}

/** The life with this hazard and its integral from age 0. `guess` is any typical age. */
function fromHazard(hazard: Curve, cumulative: Curve, guess: number): Distribution {
  const logSurvival: Curve = (age) => (age < 0 ? 0 : -cumulative(age));
  const logDensity: Curve = (age) => {
    const survived = logSurvival(age);
    return age < 0 || survived === -Infinity ? -Infinity : Math.log(hazard(age)) + survived;
  };
  const quantiles = quantilesFromHazard(cumulative, guess);
  const logCdf: Curve = (age) => logComplement(logSurvival(age));
  const law = withNumericMoments({ logDensity, logCdf, logSurvival, ...quantiles });
  law.hazard = (age) => (age < 0 ? 0 : hazard(age));
  return law;
}

/** Hazard rate·e^(growth·t). With negative growth some units never fail. */
export function gompertz(rate: number, growth: number): Distribution {
  const cumulative: Curve = (age) => rate * (growth === 0 ? age : Math.expm1(growth * age) / growth);
  return fromHazard((age) => rate * Math.exp(growth * age), cumulative, 1 / rate);
}

/** A hazard that runs straight between points in time order, and is level before the first and after the last. */
export function piecewiseHazard(points: { time: number; rate: number }[]): Distribution {
  const knots = [{ time: 0, rate: points[0].rate }, ...points];
  const areas = [0];
  points.forEach(({ time, rate }, index) =>
    areas.push(areas[index] + ((time - knots[index].time) * (rate + knots[index].rate)) / 2),
  );
  const locate = (age: number): { rate: number; area: number } => {
    const index = knots.findLastIndex(({ time }) => time <= age);
    const [from, to] = [knots[index], knots.at(index + 1)];
    const rate = to ? from.rate + ((to.rate - from.rate) * (age - from.time)) / (to.time - from.time) : from.rate;
    return { rate, area: areas[index] + ((age - from.time) * (from.rate + rate)) / 2 };
  };
  return fromHazard(
    (age) => locate(age).rate,
    (age) => locate(age).area,
    knots[points.length].time,
  );
}

/** The life of a unit that fails by the first of several independent modes. */
export function firstOf(modes: Distribution[]): Distribution {
  if (modes.length === 1) return modes[0];
  return fromHazard(
    (age) => sum(modes.map((mode) => mode.hazard(age))),
    (age) => -sum(modes.map((mode) => mode.logSurvival(age))),
    Math.min(...modes.map((mode) => mode.quantile(0.5))),
  );
}
