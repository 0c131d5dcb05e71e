/** A continuous law. Each tail is computed directly, so a small probability keeps its digits. */
export interface Distribution {
  density(x: number): number;
  logDensity(x: number): number;
  cdf(x: number): number;
  logCdf(x: number): number;
  survival(x: number): number;
  logSurvival(x: number): number;
  hazard(x: number): number;
  /** The x with cdf(x) = probability. */
  quantile(probability: number): number;
  /** The x with survival(x) = tail. */
  upperQuantile(tail: number): number;
  /** Infinity where the tail is too heavy, as is `variance`. */
  mean: number;
  variance: number;
}

export type Interval = { lower: number; upper: number };

type Essentials = Omit<Distribution, 'density' | 'cdf' | 'survival' | 'hazard'>;

/** Completes a law from its logarithms. */
export function defineDistribution(law: Essentials): Distribution {
  return {
    ...law,
    density: (x) => Math.exp(law.logDensity(x)),
    cdf: (x) => Math.exp(law.logCdf(x)),
    survival: (x) => Math.exp(law.logSurvival(x)),
    hazard: (x) => Math.exp(law.logDensity(x) - law.logSurvival(x)),
  };
}
