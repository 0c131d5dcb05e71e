export interface Peak<Place> {
  at: Place;
  value: number;
}

const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

/** NaN loses every comparison, so a function may return it outside its domain. */
function peakAt<Place>(f: (at: Place) => number, at: Place): Peak<Place> {
  const value = f(at);
  return { at, value: Number.isNaN(value) ? -Infinity : value };
}

/** A local maximum between two bounds, by Brent's method. `tolerance` is absolute, so search a scale on its log. */
export function maximise(f: (x: number) => number, lower: number, upper: number, tolerance = 1e-8): Peak<number> {
  let best = peakAt(f, lower + GOLDEN_SHARE * (upper - lower));
  let [second, third, step, earlierStep] = [best, best, 0, 0];
  for (let round = 0; round < 200 && Math.max(best.at - lower, upper - best.at) > 2 * tolerance; round++) {
    const r = (best.at - second.at) * (best.value - third.value);
    const q = (best.at - third.at) * (best.value - second.value);
    const toVertex = ((best.at - second.at) * r - (best.at - third.at) * q) / (2 * (q - r));
    const widerSide = best.at < (lower + upper) / 2 ? upper - best.at : lower - best.at;
    const vertex = best.at + toVertex;
    if (Math.abs(toVertex) < Math.abs(earlierStep) / 2 && vertex > lower && vertex < upper) {
      const isAtBound = Math.min(vertex - lower, upper - vertex) < 2 * tolerance;
      [earlierStep, step] = [step, isAtBound ? Math.sign(widerSide) * tolerance : toVertex];
    } else [earlierStep, step] = [widerSide, GOLDEN_SHARE * widerSide];
    const trial = peakAt(f, best.at + (Math.abs(step) < tolerance ? Math.sign(step || widerSide) * tolerance : step));
    if (trial.value > best.value) {
      if (trial.at > best.at) lower = best.at;
      else upper = best.at;
      [third, second, best] = [second, best, trial];
      continue;
    }
    if (trial.at < best.at) lower = trial.at;
    else upper = trial.at;
    if (trial.value >= second.value || second === best) [third, second] = [second, trial];
    else if (trial.value >= third.value || third === best || third === second) third = trial;
  }
  return best;
}

/** The highest of several maxima: looks at every point of an ascending grid, then refines around the best. */
export function maximiseOnGrid(f: (x: number) => number, grid: number[], tolerance?: number): Peak<number> {
  const peaks = grid.map((x) => peakAt(f, x));
  const best = peaks.reduce((leader, peak) => (peak.value > leader.value ? peak : leader));
  const index = peaks.indexOf(best);
  const refined = maximise(f, grid[Math.max(0, index - 1)], grid[Math.min(grid.length - 1, index + 1)], tolerance);
  return refined.value > best.value ? refined : best;
}

function climbSimplex(f: (x: number[]) => number, start: number[], step: number, tolerance: number): Peak<number[]> {
  const corners = [start, ...start.map((value, axis) => start.with(axis, value + step))].map((at) => peakAt(f, at));
  const last = start.length;
  for (let round = 0; ; round++) {
    corners.sort((a, b) => b.value - a.value || 0);
    const [best, worst] = [corners[0], corners[last]];
    if (!(best.value - worst.value > tolerance) || round > 500 * last) return best;
    const others = corners.slice(0, last);
    const centre = start.map((_, axis) => others.reduce((total, { at }) => total + at[axis], 0) / last);
    const between = (from: number[], to: number[], share: number): Peak<number[]> =>
      peakAt(
        f,
        from.map((value, axis) => value + share * (to[axis] - value)),
      );
    const reflected = between(centre, worst.at, -1);
    if (reflected.value > corners[last - 1].value) {
      const expanded = reflected.value > best.value ? between(centre, worst.at, -2) : reflected;
      corners[last] = expanded.value > reflected.value ? expanded : reflected;
      continue;
    }
    const contracted = between(centre, worst.at, reflected.value > worst.value ? -0.5 : 0.5);
    if (contracted.value > Math.max(worst.value, reflected.value)) corners[last] = contracted;
    else for (let index = 1; index <= last; index++) corners[index] = between(best.at, corners[index].at, 0.5);
  }
}

/**
 * A local maximum in any number of dimensions, by Nelder and Mead's simplex, restarted until it gains no more, since a
 * simplex can collapse early. `step` is its first size; `tolerance` applies to the value.
 */
export function maximiseSimplex(
  f: (x: number[]) => number,
  start: number[],
  step = 0.5,
  tolerance = 1e-12,
): Peak<number[]> {
  let best = climbSimplex(f, start, step, tolerance);
  for (let restart = 0; restart < 10; restart++) {
    const previous = best;
    best = climbSimplex(f, previous.at, step / 10, tolerance);
    if (!(best.value - previous.value > tolerance)) break;
  }
  return best;
}
