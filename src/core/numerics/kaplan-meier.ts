export interface Lifetime {
  time: number;
  /** The event had not yet happened at `time`. */
  censored: boolean;
  /** How many units share this row; 1 if left out. */
  count?: number;
}

export interface SurvivalStep {
  time: number;
  atRisk: number;
  events: number;
  /** The share that outlasts `time`. */
  survival: number;
  /** Greenwood's standard error of `survival`; 0 once nothing survives. */
  standardError: number;
}

/** The product-limit estimate, a step for each time with an event. A unit censored at such a time is at risk at it. */
export function kaplanMeier(lifetimes: readonly Lifetime[]): SurvivalStep[] {
  const sorted = lifetimes.toSorted((a, b) => a.time - b.time);
  const steps: SurvivalStep[] = [];
  let atRisk = sorted.reduce((total, { count = 1 }) => total + count, 0);
  let [survival, greenwood, events, leaving] = [1, 0, 0, 0];
  sorted.forEach(({ time, censored, count = 1 }, index) => {
    leaving += count;
    if (!censored) events += count;
    if (sorted[index + 1]?.time === time) return;
    if (events > 0) {
      survival *= 1 - events / atRisk;
      if (events < atRisk) greenwood += events / (atRisk * (atRisk - events));
      steps.push({ time, atRisk, events, survival, standardError: survival * Math.sqrt(greenwood) });
    }
    atRisk -= leaving;
    [events, leaving] = [0, 0];
  });
  return steps;
}

const ROUNDING = 1e-12;

/** The first time by which the share `level` has had its event; null if the curve does not fall that far. */
export function survivalQuantile(steps: readonly SurvivalStep[], level: number): number | null {
  return steps.find(({ survival }) => survival <= 1 - level + ROUNDING)?.time ?? null;
}
