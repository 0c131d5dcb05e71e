import { clopperPearson } from '../distributions/binomial.js';
import type { Interval } from '../distributions/distribution.js';
import type { Indicator } from './operator.js';

/** Exact two-sided limits on an observed chance of success. */
export function intervalOf({ counts }: Indicator, confidence: number): Interval | undefined {
  if (!counts) return undefined;
  const misses = clopperPearson(counts.trials, counts.misses, (1 - confidence) / 2);
  return { lower: 1 - misses.upper, upper: 1 - misses.lower };
}

/**
 * Limits on a product of powers of independent chances. Each observed factor gets limits wide enough that all hold
 * together at `confidence`, so the result errs on the wide side.
 */
export function productInterval(
  factors: { indicator: Indicator; power: number }[],
  confidence: number,
): Interval | undefined {
  const observed = factors.filter(({ indicator, power }) => indicator.counts && power > 0).length;
  if (observed === 0) return undefined;
  const limit = (side: keyof Interval): number =>
    factors.reduce(
      (product, { indicator, power }) =>
        product * (intervalOf(indicator, confidence ** (1 / observed))?.[side] ?? indicator.works) ** power,
      1,
    );
  return { lower: limit('lower'), upper: limit('upper') };
}
