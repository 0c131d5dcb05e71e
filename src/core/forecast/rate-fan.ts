import { clamp } from '../numerics/arithmetic.js';
import { rateAt, type RateCurve } from './rate-curve.js';
import { interpolate, LOG_ZERO, probabilityBelow, safeLog, scenarioAt, SCENARIOS } from './scenarios.js';

/** The distribution of the future rate: at each knot, its logarithm in each of the SCENARIOS. */
export interface RateFan {
  knots: number[];
  logRates: number[][];
}

export function curveIn({ knots, logRates }: RateFan, scenario: number): RateCurve {
  return { knots, rates: logRates.map((values) => Math.exp(interpolate(SCENARIOS, values, scenario))) };
}

/** The fan that is `second` with probability `weight`, and otherwise `first`. */
export function mixture(first: RateFan, second: RateFan, weight: number): RateFan {
  const knots = [...new Set([...first.knots, ...second.knots])].sort((a, b) => a - b);
  const curves = [first, second].map((fan) => SCENARIOS.map((scenario) => curveIn(fan, scenario)));
  const logRates = knots.map((knot) => {
    const [a, b] = curves.map((each) => each.map((curve) => safeLog(rateAt(curve, knot))));
    const values = [...a, ...b].sort((x, y) => x - y);
    const scenarios = values.map((value) => {
      const level = (1 - weight) * probabilityBelow(a, value) + weight * probabilityBelow(b, value);
      return clamp(scenarioAt(Math.min(level, 1)), SCENARIOS[0], SCENARIOS[SCENARIOS.length - 1]);
    });
    return SCENARIOS.map((scenario) => interpolate(scenarios, values, scenario));
  });
  return { knots, logRates };
}

/** When a rate that dies out reaches 0, as a multiple of the last knot's time. */
const DYING_OUT = 1.5;

/** Beyond its last knot a rate otherwise goes on for ever. */
export function dyingOut({ knots, logRates }: RateFan): RateFan {
  return {
    knots: [...knots, DYING_OUT * knots[knots.length - 1]],
    logRates: [...logRates, SCENARIOS.map(() => LOG_ZERO)],
  };
}
