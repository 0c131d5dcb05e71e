import { clamp } from './arithmetic.js';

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

/** Brent's method, from the best three places seen so far. */
function narrow(
  f: (x: number) => number,
  lower: number,
  upper: number,
  seen: Peak<number>[],
  tolerance: number,
): Peak<number> {
  let [best, second = best, third = second] = seen;
  let [step, earlierStep] = [upper - lower, upper - lower];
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

/** A local maximum between two bounds. `tolerance` is absolute, so search a scale on its log. */
export function maximise(f: (x: number) => number, lower: number, upper: number, tolerance = 1e-8): Peak<number> {
  return narrow(f, lower, upper, [peakAt(f, lower + GOLDEN_SHARE * (upper - lower))], tolerance);
}

/** Refines the best of some values of `f`, given in order of place, between its neighbours. */
export function refinePeak(f: (x: number) => number, seen: Peak<number>[], tolerance = 1e-8): Peak<number> {
  const best = seen.reduce((leader, peak) => (peak.value > leader.value ? peak : leader));
  const index = seen.indexOf(best);
  const [before, after] = [seen[index - 1] ?? best, seen[index + 1] ?? best];
  const [lower, upper] = [Math.min(before.at, after.at), Math.max(before.at, after.at)];
  if (before !== best && after !== best) return narrow(f, lower, upper, [best, before, after], tolerance);
  // At an end of the range, one look inwards saves a long golden-section search.
  const inside = peakAt(f, best.at + (before.at + after.at - 2 * best.at) / 1000);
  return inside.value > best.value ? narrow(f, lower, upper, [inside, before, after], tolerance) : best;
}

/** The highest of several maxima: looks at every point of an ascending grid, then refines around the best. */
export function maximiseOnGrid(f: (x: number) => number, grid: number[], tolerance?: number): Peak<number> {
  return refinePeak(
    f,
    grid.map((x) => peakAt(f, x)),
    tolerance,
  );
}

/** The maximum that lies uphill of `start`, within `range`: cheap when `start` is about one `step` from it. */
export function maximiseFrom(
  f: (x: number) => number,
  start: number,
  step: number,
  range: [number, number],
  tolerance?: number,
): Peak<number> {
  const visit = (x: number): Peak<number> => peakAt(f, clamp(x, ...range));
  let behind = visit(start);
  let ahead = visit(behind.at + (behind.at < range[1] ? step : -step));
  if (ahead.value < behind.value) [behind, ahead] = [ahead, behind];
  while (!range.includes(ahead.at)) {
    const next = visit(ahead.at + Math.sign(ahead.at - behind.at) * step);
    if (next.value <= ahead.value) return refinePeak(f, [behind, ahead, next], tolerance);
    [behind, ahead] = [ahead, next];
    step *= 2;
  }
  return refinePeak(f, [ahead, behind], tolerance);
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
