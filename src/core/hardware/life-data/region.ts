import { maximiseSimplex, type Peak } from '../../numerics/optimise.js';
import { findRoot } from '../../numerics/roots.js';
import type { Surface } from './summit.js';

/** How far from the summit, in steps of a parameter, the edge is sought. */
const FARTHEST = 200;

/**
 * Points on the edge of the region in which `height` is above `level`. The least and greatest value of a measure over
 * them are its profile-likelihood limits. The region is cut in slices along its first axis, and each slice is outlined in
 * the same way, so it may be bent, as it is when most units survive. `errors` are rough half-widths.
 * Where the region has no edge, the points returned are still above `level`.
 */
export function outline(
  height: Surface,
  level: number,
  centre: number[],
  errors: number[],
  slices: number,
): Peak<number[]>[] {
  const [[middle, ...others], [error, ...otherErrors]] = [centre, errors];
  const sliceAt =
    (x: number): Surface =>
    (rest) =>
      height([x, ...rest]);
  const peakOfSlice = (x: number, start: number[]): Peak<number[]> =>
    others.length === 0
      ? { at: [], value: height([x]) }
      : maximiseSimplex(sliceAt(x), start, Math.min(...otherErrors), 1e-6);

  const endTowards = (side: number): Peak<number[]> => {
    let [end, reached] = [{ at: centre, value: height(centre) }, 0];
    const excess = (distance: number): number => {
      const x = middle + side * distance;
      const { at, value } = peakOfSlice(x, end.at.slice(1));
      if (value >= level && distance > reached) [end, reached] = [{ at: [x, ...at], value }, distance];
      return Number.isNaN(value) ? -Infinity : value - level;
    };
    let outside = error;
    while (outside < FARTHEST && excess(outside) >= 0) outside *= 2;
    const inside = reached;
    // Searches from different starts can disagree in their last digits, so the ends are not evaluated again.
    const signed = (distance: number): number =>
      distance === inside ? 1 : distance === outside ? -1 : excess(distance);
    if (outside < FARTHEST) findRoot(signed, inside, outside, 1e-6 * outside);
    return end;
  };

  return [-1, 1].flatMap((side) => {
    const end = endTowards(side);
    const points = [end];
    const span = Math.asinh((end.at[0] - middle) / error);
    // The slices crowd towards the tip, as an ellipse needs, and stay close near the summit however long the region is.
    for (let slice = side > 0 ? 0 : 1, start = others; others.length > 0 && slice < slices; slice++) {
      const x = middle + error * Math.sinh(span * Math.sin((Math.PI * slice) / (2 * slices)));
      const peak = peakOfSlice(x, start);
      if (peak.value < level) continue;
      start = peak.at;
      points.push(
        ...outline(sliceAt(x), level, start, otherErrors, slices).map(({ at, value }) => ({ at: [x, ...at], value })),
      );
    }
    return points;
  });
}
