import jStat from 'jstat';

// The standard normal law. Tails come from Mills' ratio, because jstat's cdf is 2% off at −8 and 0 at −9.

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
const KNOTS_PER_UNIT = 16;
const LAST_KNOT = 8;
const TAYLOR_TERMS = 9;

/** Laplace's continued fraction, which converges slowly near 0. */
function millsRatioByFraction(z: number): number {
  if (z === 0) return Math.sqrt(Math.PI / 2);
  let denominator = z;
  for (let depth = 12 + Math.ceil((20 / z) ** 2); depth > 0; depth--) denominator = z + depth / denominator;
  return 1 / denominator;
}

/** The Taylor coefficients of Mills' ratio R about a knot follow from R′ = zR − 1. */
function taylorCoefficients(knot: number): number[] {
  const ratio = millsRatioByFraction(knot);
  const terms = [ratio, knot * ratio - 1];
  for (let order = 2; order < TAYLOR_TERMS; order++) terms.push((knot * terms[order - 1] + terms[order - 2]) / order);
  return terms;
}

const EXPANSIONS = Array.from({ length: LAST_KNOT * KNOTS_PER_UNIT + 1 }, (_, index) =>
  taylorCoefficients(index / KNOTS_PER_UNIT),
);

/** Survival over density, for z ≥ 0. */
export function millsRatio(z: number): number {
  if (!(z <= LAST_KNOT)) return millsRatioByFraction(z);
  const index = Math.round(z * KNOTS_PER_UNIT);
  const offset = z - index / KNOTS_PER_UNIT;
  const terms = EXPANSIONS[index];
  let ratio = 0;
  for (let order = TAYLOR_TERMS - 1; order >= 0; order--) ratio = ratio * offset + terms[order];
  return ratio;
}

export function logNormalDensity(z: number): number {
  return -0.5 * z * z - LOG_ROOT_TWO_PI;
}

export function normalDensity(z: number): number {
  return Math.exp(logNormalDensity(z));
}

export function normalSurvival(z: number): number {
  const tail = normalDensity(z) * millsRatio(Math.abs(z));
  return z < 0 ? 1 - tail : tail;
}

export function normalCdf(z: number): number {
  return normalSurvival(-z);
}

export function logNormalSurvival(z: number): number {
  return z < 0 ? Math.log1p(-normalSurvival(-z)) : logNormalDensity(z) + Math.log(millsRatio(z));
}

export function logNormalCdf(z: number): number {
  return logNormalSurvival(-z);
}

/** The z with ln P(Z > z) = logTail, for a tail of at most a half. */
export function normalQuantileOfLogTail(logTail: number): number {
  if (logTail === -Infinity) return Infinity;
  let z = logTail > -20 ? -jStat.normal.inv(Math.exp(logTail), 0, 1) : Math.sqrt(-2 * logTail);
  // Newton's method on the log of the tail, whose slope is −1 / Mills' ratio.
  for (let step = 0; step < 4; step++) z += (logNormalSurvival(z) - logTail) * millsRatio(Math.abs(z));
  return z;
}

/** The z with P(Z ≤ z) = probability. For a small upper tail q, use −normalQuantile(q). */
export function normalQuantile(probability: number): number {
  if (probability === 0.5) return 0;
  return probability < 0.5
    ? -normalQuantileOfLogTail(Math.log(probability))
    : normalQuantileOfLogTail(Math.log1p(-probability));
}
