import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { maximiseSimplex } from '../../numerics/optimise.js';

export type Surface = (at: number[]) => number;

const NEWTON_STEPS = 3;
/** A parameter whose standard error is more steps than this is not fixed by the data. */
const LARGEST_ERROR = 30;

export interface Summit {
  at: number[];
  value: number;
  /** The standard error of each parameter, from the curvature. */
  errors: number[];
}

/** The maximum of a log-likelihood, with its curvature. Null if it lies on an edge or along a level ridge. */
export function findSummit(height: Surface, start: number[]): Summit | null {
  const size = 1 + Math.abs(height(start));
  if (!Number.isFinite(size)) return null;
  let { at } = maximiseSimplex(height, start, 0.5, 1e-12 * Math.min(size, 1e6));
  const steps = at.map((_, axis) => probeStep(height, at, axis));
  const moved = (moves: number[]): number[] => at.map((value, axis) => value + moves[axis] * steps[axis]);
  const nearby: Surface = (moves) => height(moved(moves));
  // The simplex finds the height to many digits but its place to few; Newton's method finishes the job.
  for (let round = 0; ; round++) {
    const covariance = inverseCurvature(nearby, at.length);
    if (!covariance) return null;
    const errors = steps.map((step, axis) => step * Math.sqrt(covariance.get(axis, axis)));
    if (errors.some((error) => error > LARGEST_ERROR)) return null;
    const slope = Matrix.columnVector(gradient(nearby, at.length));
    const climb = covariance.mmul(slope);
    if (round === NEWTON_STEPS) return slope.dot(climb) < 1e-4 ? { at, value: height(at), errors } : null;
    at = moved(climb.to1DArray());
  }
}

/** A step over which the height falls by a little that is still far above rounding. */
function probeStep(height: Surface, at: number[], axis: number): number {
  const top = height(at);
  const fall = 1e-4 + 1e-10 * Math.abs(top);
  let step = 0.02;
  while (step > 1e-12 && !(top - height(at.with(axis, at[axis] + step)) < fall)) step /= 2;
  return step;
}

function along(size: number, ...moves: [axis: number, by: number][]): number[] {
  const point = new Array<number>(size).fill(0);
  for (const [axis, by] of moves) point[axis] += by;
  return point;
}

/** By five-point differences at the origin. */
function gradient(f: Surface, size: number): number[] {
  return Array.from({ length: size }, (_, axis) => {
    const across = (by: number): number => f(along(size, [axis, by])) - f(along(size, [axis, -by]));
    return (8 * across(1) - across(2)) / 12;
  });
}

/** The inverse of minus the Hessian at the origin, or null unless the surface curves down in every direction. */
function inverseCurvature(f: Surface, size: number): Matrix | null {
  const curvature = new Matrix(size, size);
  for (let row = 0; row < size; row++)
    for (let column = 0; column <= row; column++) {
      const corner = (a: number, b: number): number => f(along(size, [row, a], [column, b]));
      const twist = (by: number): number => corner(by, -by) + corner(-by, by) - corner(by, by) - corner(-by, -by);
      // Two sizes of step cancel the leading error, which matters along a narrow ridge.
      const value = (16 * twist(0.5) - twist(1)) / 12;
      if (!Number.isFinite(value)) return null;
      curvature.set(row, column, value).set(column, row, value);
    }
  const factors = new CholeskyDecomposition(curvature);
  return factors.isPositiveDefinite() ? factors.solve(Matrix.eye(size)) : null;
}
