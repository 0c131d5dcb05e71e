import { InputError } from '../../input-error.js';
import { sum } from '../../numerics/arithmetic.js';
import { meanOf, squaredDeviations } from '../../numerics/sample.js';

export interface Line {
  intercept: number;
  slope: number;
  at: (x: number) => number;
  /** The mean of x, and the sum of squares about it. */
  centre: number;
  spread: number;
  /** The sum of squared residuals. */
  misfit: number;
}

/** The least-squares line through `readings`. */
export function fitLine(points: [x: number, y: number][]): Line {
  const xs = points.map(([x]) => x);
  const [centre, spread, level] = [meanOf(xs), squaredDeviations(xs), meanOf(points.map(([, y]) => y))];
  if (new Set(xs).size < 2 || spread < 1e-100)
    throw InputError.at('readings', 'must be taken at two or more different points');
  const slope = sum(points.map(([x, y]) => (x - centre) * (y - level))) / spread;
  const at = (x: number): number => level + slope * (x - centre);
  return { intercept: at(0), slope, at, centre, spread, misfit: sum(points.map(([x, y]) => (y - at(x)) ** 2)) };
}
