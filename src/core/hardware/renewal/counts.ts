import { clamp, sum } from '../../numerics/arithmetic.js';
import { type Complex, over, power, times } from './complex.js';
import { type Contour, contourAt, invert, USUAL_DAMPING } from './laplace.js';
import {
  meanBeyond,
  meanWithin,
  type Moments,
  type Period,
  ROUGH_RESOLUTION,
  roughCount,
  termsFor,
  transformPeriod,
} from './period.js';

// A count's law is the list of its probabilities from 0 up.

const SMALLEST_TAIL = 1e-30;
const SMALLEST_TAIL_DRAWN = 1e-4;
/** An inverted probability near 1 has this much noise, so a smaller complement is unknown. */
const NOISE = 1e-9;
const DAMPING_STEP = 1.25;
const MOST_DAMPING = 800;

/** The chances that the count is below some number, and that it is at least that. */
type Split = [below: number, atLeast: number];

export interface Extent {
  /** Enough for a chart: quicker, and without the small tails. */
  isRough?: boolean;
  /** The share of the usual terms to invert with. */
  resolution?: number;
  /** The list ends at this count. */
  most?: number;
}

/** The renewals by `time` in a position that starts new. */
export function countsFromNew(period: Period, time: number, extent: Extent = {}): number[] {
  if (time === 0) return [1, 0];
  const { law, sumOf } = period;
  const later = sumOf
    ? (count: number): Split => [sumOf(count).survival(time), sumOf(count).cdf(time)]
    : invertedSplits(period, time, extent, (density) => density);
  return tabulate([law.survival(time), law.cdf(time)], later, extent);
}

/** The renewals in a window that opens at a random time, long after the start. */
export function countsInWindow(period: Period, window: number): number[] {
  const { mean } = period.law;
  const [quiet, struck] = [meanBeyond(period, window), meanWithin(period, window)];
  const residual = (_: Complex, rest: Complex, s: Complex): Complex => over(rest, times(s, { re: mean, im: 0 }));
  const later = invertedSplits(period, window, {}, residual);
  return tabulate([quiet / (quiet + struck), struck / (quiet + struck)], later, {});
}

function tabulate(first: Split, splitAt: (count: number) => Split, { isRough, most = Infinity }: Extent): number[] {
  const masses = [first[0]];
  let [below, atLeast] = first;
  while (atLeast > (isRough ? SMALLEST_TAIL_DRAWN : SMALLEST_TAIL) && masses.length <= most) {
    const next = splitAt(masses.length + 1);
    const [nextBelow, nextAtLeast] = [Math.max(below, next[0]), Math.min(atLeast, next[1])];
    masses.push(atLeast < 0.5 ? atLeast - nextAtLeast : nextBelow - below);
    [below, atLeast] = [nextBelow, nextAtLeast];
  }
  return [...masses, atLeast];
}

interface Rung {
  contour: Contour;
  first: Complex[];
  density: Complex[];
}

/**
 * Splits for rising counts. `firstOf` is the transform of the wait for the first renewal. The damping climbs with the
 * count to stay near the saddle point, where the series does not cancel, so a small tail keeps its digits.
 */
function invertedSplits(
  period: Period,
  time: number,
  { isRough, resolution = isRough ? ROUGH_RESOLUTION : 1, most = Infinity }: Extent,
  firstOf: (density: Complex, rest: Complex, point: Complex) => Complex,
): (count: number) => Split {
  const terms = termsFor(period, Math.min(roughCount(period, time), most)) * resolution;
  const rungAt = (damping: number): Rung => {
    const contour = contourAt(time, terms, damping);
    const values = transformPeriod(period, contour);
    const first = values.map(({ density, rest }, index) => firstOf(density, rest, contour.points[index]));
    return { contour, first, density: values.map(({ density }) => density) };
  };
  const logChernoffBound = ({ contour, first, density }: Rung, count: number): number =>
    contour.damping / 2 + Math.log(first[0].re) + (count - 1) * Math.log(density[0].re);
  // Leaning to a little more damping than the saddle point holds down the series' own error.
  const cost = (at: Rung, count: number): number => logChernoffBound(at, count) - 5 * Math.log(at.contour.damping);
  const above = ({ contour: { damping } }: Rung): Rung | null =>
    isRough || damping > MOST_DAMPING ? null : rungAt(damping * DAMPING_STEP);
  let rung = rungAt(USUAL_DAMPING);
  let next = above(rung);
  return (count) => {
    while (next && cost(next, count) < cost(rung, count)) [rung, next] = [next, above(next)];
    const { contour, first, density } = rung;
    const inverted = invert(contour, (s, index) => over(times(first[index], power(density[index], count - 1)), s));
    const atLeast = clamp(inverted, 0, Math.min(1, Math.exp(logChernoffBound(rung, count))));
    return [atLeast > 1 - NOISE ? 0 : 1 - atLeast, atLeast];
  };
}

export function momentsOfCount(masses: number[]): Moments {
  const total = sum(masses);
  const mean = sum(masses.map((mass, count) => count * mass)) / total;
  return { mean, variance: sum(masses.map((mass, count) => (count - mean) ** 2 * mass)) / total };
}

/** For each count, the chance of more than that. */
export function tailsOf(masses: number[]): number[] {
  const tails = masses.map(() => 0);
  for (let count = masses.length - 2; count >= 0; count--)
    tails[count] = Math.min(1, tails[count + 1] + masses[count + 1]);
  return tails;
}

/** The total of `copies` independent counts. */
export function totalOf(masses: number[], copies: number): number[] {
  if (copies === 1) return masses;
  const half = totalOf(masses, Math.floor(copies / 2));
  const even = convolve(half, half);
  return copies % 2 === 0 ? even : convolve(even, masses);
}

function convolve(a: number[], b: number[]): number[] {
  const isVisible = (mass: number): boolean => mass > SMALLEST_TAIL ** 2;
  const total = new Array<number>(a.length + b.length - 1).fill(0);
  for (let i = a.findIndex(isVisible), first = b.findIndex(isVisible); i < a.length; i++)
    for (let j = first; j < b.length; j++) total[i + j] += a[i] * b[j];
  // Without this, doubling would also double any rounding in the sum.
  const scale = sum(total);
  return total.slice(0, Math.max(2, total.findLastIndex(isVisible) + 1)).map((mass) => mass / scale);
}
