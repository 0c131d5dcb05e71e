/** A distribution over whole numbers of defects. */
export interface CountDistribution {
  /** The smallest count that is not exceeded with probability `level`, 0 < level < 1. */
  quantile(level: number): number;
  probabilityAtMost(count: number): number;
}

/** What is expected after the end of a history. Times are on its clock, counted from its end. */
export interface Outlook {
  /** New defects within `horizon`. */
  next(horizon: number): CountDistribution;
  /** Defects still to come; null until the rate has really fallen. */
  remaining: CountDistribution | null;
  /** The probability that, after `delay`, defects arrive at `rate` per unit of time or less. */
  probabilityRateAtMost(rate: number, delay?: number): number;
}
