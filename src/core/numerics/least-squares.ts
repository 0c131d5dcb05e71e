import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { clamp } from './arithmetic.js';

export interface CurveProblem {
  observed: number[];
  /** A fitted value for each observed one. Parameters should be of order 1. */
  curve(parameters: number[]): number[];
  ranges: [number, number][];
}

export interface CurveSolution {
  parameters: number[];
  sumOfSquares: number;
}

const NUDGE = 1e-7;
const MAX_STEPS = 150;
const MAX_DAMPING = 1e6;
const SMALLEST_GAIN = 1e-10;

export function sumOfSquares(problem: CurveProblem, parameters: number[]): number {
  return problem.curve(parameters).reduce((total, fitted, index) => total + (fitted - problem.observed[index]) ** 2, 0);
}

/** The parameters that are not pressed against an end of their range. */
function freeAxes(problem: CurveProblem, { parameters, sumOfSquares: current }: CurveSolution): number[] {
  return [...parameters.keys()].filter((axis) => {
    const [value, [lowest, highest]] = [parameters[axis], problem.ranges[axis]];
    if (value > lowest && value < highest) return true;
    return sumOfSquares(problem, parameters.with(axis, clamp(value, lowest + NUDGE, highest - NUDGE))) < current;
  });
}

function step(problem: CurveProblem, from: CurveSolution, axes: number[], damping: number): CurveSolution {
  const complete = (free: number[]): number[] =>
    from.parameters.map((value, axis) => free[axes.indexOf(axis)] ?? value);
  const { parameterValues, parameterError } = levenbergMarquardt(
    { x: problem.observed.map((_, index) => index), y: problem.observed },
    (free) => {
      const fitted = problem.curve(complete(free));
      return (index) => fitted[index];
    },
    {
      initialValues: axes.map((axis) => from.parameters[axis]),
      minValues: axes.map((axis) => problem.ranges[axis][0]),
      maxValues: axes.map((axis) => problem.ranges[axis][1]),
      gradientDifference: NUDGE,
      errorTolerance: 0,
      maxIterations: 1,
      damping,
    },
  );
  return { parameters: complete(parameterValues), sumOfSquares: parameterError };
}

/**
 * Levenberg–Marquardt within ranges. The library is run a step at a time, because left alone it keeps steps that go
 * uphill, stalls against a bound, and has no test for having converged.
 */
export function leastSquares(problem: CurveProblem, start: number[]): CurveSolution {
  let best = { parameters: start, sumOfSquares: sumOfSquares(problem, start) };
  let damping = 1e-3;
  for (let round = 0; round < MAX_STEPS && damping < MAX_DAMPING && best.sumOfSquares > 0; round++) {
    const axes = freeAxes(problem, best);
    if (axes.length === 0) break;
    const trial = step(problem, best, axes, damping);
    const gain = 1 - trial.sumOfSquares / best.sumOfSquares;
    if (gain > 0) best = trial;
    if (gain > 0 && gain < SMALLEST_GAIN) break;
    damping = gain > 0 ? Math.max(damping / 5, 1e-9) : damping * 10;
  }
  return best;
}
