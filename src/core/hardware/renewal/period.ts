import { z } from 'zod';
import type { Distribution } from '../../distributions/distribution.js';
import { expectation, scoreOf, valueAtScore } from '../../distributions/expectation.js';
import { gamma } from '../../distributions/gamma.js';
import { normal } from '../../distributions/normal.js';
import { InputError } from '../../input-error.js';
import { linearGrid } from '../../reports/curves.js';
import { formatReportValue } from '../../reports/format-value.js';
import type { Warning } from '../../warning.js';
import { negativeLifeWarnings } from '../life-measures.js';
import { type Life, lifeDistribution, lifeSchema } from '../life.js';
import { warnIf } from '../../reports/presenting.js';
import { amount, amountOrZero } from '../../reports/quantities.js';
import { type Complex, oneMinus, times } from './complex.js';
import { type Contour, transform } from './laplace.js';

/** The most renewals that are counted exactly. Beyond it the large-time formulas are close. */
export const MOST_RENEWALS = 1000;
/** The share of the usual terms that is enough for a chart. */
export const ROUGH_RESOLUTION = 0.4;
/** What an inversion with this share of the terms changes is a cautious measure of the error. */
export const CHECK_RESOLUTION = 0.7;
const MOST_TERMS = 800;
const WITH_CORNERS: Life['distribution'][] = ['uniform', 'truncated-normal', 'bathtub'];
const CUT_SCORES = [-Infinity, ...linearGrid(-9, 9, 73)];

export const periodSchema = z.union([lifeSchema, z.strictObject({ mean: amount, sd: amountOrZero })]);

export interface Moments {
  mean: number;
  variance: number;
}

/** A life or a repair time whose whole law is known. */
export interface Period {
  law: Distribution;
  /** Quantiles between which the law is smooth; the last is where it has practically ended. */
  cuts: number[];
  hasCorners: boolean;
  /** The law of `count` periods end to end, where that has a closed form. */
  sumOf?: (count: number) => Distribution;
}

export function readPeriod(given: z.output<typeof periodSchema>, path: string): Moments & { period?: Period } {
  if (!('distribution' in given)) return { mean: given.mean, variance: given.sd ** 2 };
  const law = lifeDistribution(given, path);
  const { mean, variance } = law;
  if (mean === Infinity) throw InputError.at(path, 'has no finite mean; choose another law');
  if (negativeLifeWarnings(law, path).length > 0)
    throw InputError.at(`${path}.sd`, 'is over a third of the mean, which gives negative times; use truncated-normal');
  const cuts = CUT_SCORES.map((score) => valueAtScore(law, score));
  const hasCorners = WITH_CORNERS.includes(given.distribution);
  return { mean, variance, period: { law, cuts, hasCorners, sumOf: closedSums(given, law) } };
}

function closedSums(life: Life, { mean, variance }: Distribution): Period['sumOf'] {
  if (life.distribution === 'normal') return (count) => normal(count * mean, Math.sqrt(count * variance));
  if (life.distribution === 'gamma') return (count) => gamma(count * life.shape, life.shape / mean);
  return life.distribution === 'exponential' ? (count) => gamma(count, 1 / mean) : undefined;
}

/** The mean of a period that is cut short at `time`. */
export function meanWithin({ law }: Period, time: number): number {
  return expectation(law, (life) => Math.max(0, Math.min(life, time)), [scoreOf(law, time)]);
}

/** The mean time by which a period outlasts `time`. */
export function meanBeyond({ law }: Period, time: number): number {
  return expectation(law, (life) => Math.max(0, life - time), [scoreOf(law, time)]);
}

/** How many periods fit in `time`, within a factor of two. The plain mean would mislead for a heavy tail. */
export function roughCount(period: Period, time: number): number {
  return time === 0 ? 0 : time / meanWithin(period, time);
}

/** Enough terms to resolve the end of period number `count`, which is sharper the narrower the law is. */
export function termsFor({ law, hasCorners }: Period, count: number): number {
  const spread = Math.min(1, (law.quantile(0.84) - law.quantile(0.16)) / (2 * law.quantile(0.5)));
  return Math.min(MOST_TERMS, (hasCorners ? 300 : 30) + (7 * Math.sqrt(Math.max(1, count))) / spread);
}

/** `error` is relative. */
export function accuracyWarnings(error: number): Warning[] {
  const share = formatReportValue(Number((100 * error).toPrecision(1)));
  const message = `A law is very narrow or has sharp corners, so the figures may be off by about ${share}%.`;
  return warnIf(error > 1e-6, 'reduced-accuracy', message);
}

/** The transform of a period's density, and one minus it. */
export interface Transformed {
  density: Complex;
  rest: Complex;
}

/** Whichever of the two is the smaller is integrated directly, so that it keeps its digits. */
export function transformPeriod({ law, cuts }: Period, contour: Contour): Transformed[] {
  const { points } = contour;
  if (points[0].re * law.quantile(0.5) > Math.LN2)
    return transform(contour, (x) => law.cdf(x), cuts, Infinity)
      .map((value, index) => times(value, points[index]))
      .map((density) => ({ density, rest: oneMinus(density) }));
  return transform(contour, (x) => law.survival(x), cuts, cuts[cuts.length - 1])
    .map((value, index) => times(value, points[index]))
    .map((rest) => ({ density: oneMinus(rest), rest }));
}
