import { logComplement } from './arithmetic.js';
import { continuedFraction } from './continued-fraction.js';
import { logGamma } from './gamma.js';
import { findPositiveRoot } from './roots.js';

const STIRLING_FROM = 1000;

export function logBeta(a: number, b: number): number {
  const [small, large] = [Math.min(a, b), Math.max(a, b)];
  if (large < STIRLING_FROM) return logGamma(a) + logGamma(b) - logGamma(a + b);
  // Stirling's series for ln Γ(large) − ln Γ(large + small), whose leading digits would cancel.
  const both = large + small;
  const ratio =
    small - small * Math.log(both) - (large - 0.5) * Math.log1p(small / large) + small / (12 * large * both);
  return logGamma(small) + ratio;
}

/** ln I_x(a, b) by its continued fraction (DLMF 8.17.22), which converges fast below the mean. */
function logTailByFraction(a: number, b: number, x: number, logX: number, logRest: number): number {
  const numerator = (term: number): number => {
    const m = Math.floor(term / 2);
    const top = term % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m);
    return (top * x) / ((a + term - 1) * (a + term));
  };
  return a * logX + b * logRest - logBeta(a, b) - Math.log(a * continuedFraction(numerator, () => 1));
}

function logTails(a: number, b: number, x: number): { lower: number; upper: number } {
  if (x <= 0) return { lower: -Infinity, upper: 0 };
  if (x >= 1) return { lower: 0, upper: -Infinity };
  if (x < (a + 1) / (a + b + 2)) {
    const lower = logTailByFraction(a, b, x, Math.log(x), Math.log1p(-x));
    return { lower, upper: logComplement(lower) };
  }
  const upper = logTailByFraction(b, a, 1 - x, Math.log1p(-x), Math.log(x));
  return { lower: logComplement(upper), upper };
}

/** The regularised incomplete beta function I_x(a, b). */
export function betaCdf(a: number, b: number, x: number): number {
  return Math.exp(logTails(a, b, x).lower);
}

/** 1 − I_x(a, b). */
export function betaSurvival(a: number, b: number, x: number): number {
  return Math.exp(logTails(a, b, x).upper);
}

/** Searching on the odds x / (1 − x) resolves both ends of (0, 1). */
function solveOnOdds(rising: (x: number) => number, guess: number): number {
  const toShare = (odds: number): number => 1 / (1 + 1 / odds);
  return toShare(findPositiveRoot((odds) => rising(toShare(odds)), guess));
}

/** The x with I_x(a, b) = probability. */
export function betaQuantile(a: number, b: number, probability: number): number {
  if (probability <= 0) return 0;
  if (probability > 0.5) return betaUpperQuantile(a, b, 1 - probability);
  return solveOnOdds((x) => logTails(a, b, x).lower - Math.log(probability), a / b);
}

/** The x with 1 − I_x(a, b) = tail. */
export function betaUpperQuantile(a: number, b: number, tail: number): number {
  if (tail <= 0) return 1;
  if (tail > 0.5) return betaQuantile(a, b, 1 - tail);
  return solveOnOdds((x) => Math.log(tail) - logTails(a, b, x).upper, a / b);
}
