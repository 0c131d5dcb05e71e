const MAX_STEPS = 300;

/**
 * A root of `f` between two points where its signs differ, by Chandrupatla's method: inverse quadratic interpolation
 * where that is safe and bisection elsewhere. `tolerance` is absolute; without it the root is found to full precision.
 */
export function findRoot(f: (x: number) => number, lower: number, upper: number, tolerance = 0): number {
  let [a, fa, b, fb] = [lower, f(lower), upper, f(upper)];
  if (fa === 0 || fb === 0) return fa === 0 ? a : b;
  if (fa > 0 === fb > 0) throw new RangeError(`No sign change between ${lower} and ${upper}.`);
  let share = 0.5;
  for (let step = 0; step < MAX_STEPS; step++) {
    const x = a + share * (b - a);
    const fx = f(x);
    let [c, fc] = [a, fa];
    if (fx > 0 !== fa > 0) [c, fc, b, fb] = [b, fb, a, fa];
    [a, fa] = [x, fx];
    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const margin = (2 * Number.EPSILON * Math.abs(best) + tolerance / 2 + Number.MIN_VALUE) / Math.abs(b - a);
    if (fx === 0 || margin > 0.5) return best;
    const [xi, phi] = [(a - b) / (c - b), (fa - fb) / (fc - fb)];
    const interpolated =
      (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb));
    const isSafe = phi ** 2 < xi && (1 - phi) ** 2 < 1 - xi && Number.isFinite(interpolated);
    share = Math.min(1 - margin, Math.max(margin, isSafe ? interpolated : 0.5));
  }
  return a;
}

const LOG_LARGEST = Math.log(Number.MAX_VALUE);

/** The x > 0 at which a rising `f` crosses zero, searched outwards from `guess`; 0 or Infinity if it never does. */
export function findPositiveRoot(f: (x: number) => number, guess = 1): number {
  const onLogScale = (logX: number): number => f(Math.exp(logX));
  let near = Math.log(guess > 0 && guess < Infinity ? guess : 1);
  const direction = onLogScale(near) > 0 ? -1 : 1;
  for (let step = 0.25; direction * near < LOG_LARGEST; step *= 2) {
    const far = direction * Math.min(direction * near + step, LOG_LARGEST);
    if (onLogScale(far) > 0 === direction > 0) return Math.exp(findRoot(onLogScale, near, far, Number.EPSILON));
    near = far;
  }
  return direction > 0 ? Infinity : 0;
}

/** The smallest whole number from `lowest` up for which `holds`, given that it holds for all larger ones too. */
export function firstInteger(holds: (value: number) => boolean, lowest = 0): number {
  let [fails, passes] = [lowest - 1, lowest];
  for (let step = 1; !holds(passes); step *= 2) {
    [fails, passes] = [passes, passes + step];
    if (passes > Number.MAX_SAFE_INTEGER) return Infinity;
  }
  while (passes - fails > 1) {
    const middle = fails + Math.floor((passes - fails) / 2);
    if (holds(middle)) passes = middle;
    else fails = middle;
  }
  return passes;
}
