import { binomialSurvival } from '../../distributions/binomial.js';
import { GAUSS_RULE } from '../../numerics/quadrature.js';
import { linearGrid } from '../../reports/curves.js';
import type { Complex } from './complex.js';

// Numerical Laplace transforms, inverted by Abate and Whitt's Fourier series with Euler summation. Convolution becomes
// multiplication, and a density that is infinite at 0 costs no accuracy, as it would on a grid.

/** Balances the series' own error, e^−damping, against rounding, which grows as e^(damping / 2). */
export const USUAL_DAMPING = 25;
const TAPERED = 30;
const TAPER = Array.from({ length: TAPERED }, (_, index) => binomialSurvival(TAPERED, 0.5, index));
const HALVINGS = 50;

/** The points at which a transform is needed to find its function at one time. */
export interface Contour {
  time: number;
  damping: number;
  points: Complex[];
}

/** More `terms` resolve features down to a smaller share of `time`. */
export function contourAt(time: number, terms: number, damping = USUAL_DAMPING): Contour {
  const length = Math.ceil(terms + 3 * Math.sqrt(damping)) + TAPERED;
  const points = Array.from({ length }, (_, index) => ({ re: damping / (2 * time), im: (Math.PI * index) / time }));
  return { time, damping, points };
}

/** The transform of a bounded function that is smooth between `cuts` and is zero after `end`. */
export function transform(
  { time, damping, points }: Contour,
  f: (x: number) => number,
  cuts: number[],
  end: number,
): Complex[] {
  // Past this the damping leaves under 1e-13 of what it leaves at `time`.
  const reach = Math.min(end, time * (1 + 60 / damping));
  const panelWidth = time * Math.min(2 / points.length, 8 / damping);
  const towardZero = Array.from({ length: HALVINGS }, (_, index) => reach / 2 ** (index + 1));
  const even = linearGrid(0, reach, 2 + Math.ceil(reach / panelWidth));
  const edges = [...new Set([...even, ...towardZero, ...cuts.filter((cut) => cut > 0 && cut < reach)])].sort(
    (a, b) => a - b,
  );
  const [real, imaginary] = [new Float64Array(points.length), new Float64Array(points.length)];
  for (let panel = 1; panel < edges.length; panel++) {
    const half = (edges[panel] - edges[panel - 1]) / 2;
    for (const { node, weight } of GAUSS_RULE) {
      const x = edges[panel - 1] + half * (1 + node);
      const [cos, sin] = [Math.cos((Math.PI * x) / time), Math.sin((Math.PI * x) / time)];
      let re = half * weight * f(x) * Math.exp(-points[0].re * x);
      let im = 0;
      // Each point turns the term by the same angle more.
      for (let index = 0; index < points.length; index++) {
        real[index] += re;
        imaginary[index] += im;
        const turned = re * cos + im * sin;
        im = im * cos - re * sin;
        re = turned;
      }
    }
  }
  return points.map((_, index) => ({ re: real[index], im: imaginary[index] }));
}

/** The function at the contour's time, from its transform at each point. */
export function invert(
  { time, damping, points }: Contour,
  valueAt: (point: Complex, index: number) => Complex,
): number {
  let total = 0;
  points.forEach((point, index) => {
    const weight = index === 0 ? 0.5 : (TAPER[index - points.length + TAPERED] ?? 1);
    total += (index % 2 === 0 ? weight : -weight) * valueAt(point, index).re;
  });
  return (total / time) * Math.exp(damping / 2);
}
