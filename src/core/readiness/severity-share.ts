import type { Defect } from '../defects/defect.js';
import { severitiesFrom } from '../defects/severity.js';
import { binomialCdf } from '../distributions/binomial.js';
import type { CountDistribution } from '../forecast/outlook.js';
import { sum } from '../numerics/arithmetic.js';
import { firstInteger } from '../numerics/roots.js';
import type { Rule } from './gate.js';

type Limit = Pick<Rule, 'severity' | 'unrated'>;

export function coveredBy({ severity, unrated }: Limit): (defect: Defect) => boolean {
  if (!severity) return () => true;
  const severities = severitiesFrom(severity);
  return (defect) => (defect.severity ? severities.includes(defect.severity) : unrated === 'count');
}

/** Whether a rule asks about severity of defects that have none, and does not say what to do with them. */
export function lacksSeverities({ severity, unrated }: Limit, defects: Defect[] | null): boolean {
  if (!severity) return false;
  return !defects || (!unrated && defects.length > 0 && defects.every((defect) => defect.severity === null));
}

const SHORTEST_HALF_LIFE = 20;
/** Uniform. Jeffreys' prior of a half expects too few severe defects where few have been seen. */
const PRIOR = 1;

/**
 * The share of coming defects that a rule covers; null if it covers all, or if that cannot be told. Unless the rule says
 * otherwise, defects without a severity are taken to be like those that have one.
 */
export function shareOf(limit: Limit, defects: Defect[] | null): Share | null {
  const coversAll = !limit.severity || (limit.severity === 'trivial' && limit.unrated !== 'ignore');
  if (coversAll || !defects || lacksSeverities(limit, defects)) return null;
  const sample = limit.unrated ? defects : defects.filter((defect) => defect.severity !== null);
  const isCovered = coveredBy(limit);
  // The mix of severities drifts, so a defect's weight halves with each quarter of the sample that follows it.
  const fading = 0.5 ** (1 / Math.max(SHORTEST_HALF_LIFE, sample.length / 4));
  let [covered, others] = [0, 0];
  for (const defect of sample) {
    covered = covered * fading + Number(isCovered(defect));
    others = others * fading + Number(!isCovered(defect));
  }
  return new Share(covered + PRIOR, others + PRIOR);
}

/** Points of the trapezoid rule, in standard deviations of the share's log-odds. */
const POINTS = Array.from({ length: 41 }, (_, index) => (index - 20) / 2);
const NEGLIGIBLE = 1e-6;
const STEP_GROWTH = 0.12;
const LARGEST_TOTAL = 1e9;

/** An uncertain share of all defects, with a beta distribution. */
export class Share {
  readonly mean: number;
  private readonly points: { share: number; weight: number }[];
  private readonly allowances = new Map<number, { total: number; probability: number }[]>();

  constructor(a: number, b: number) {
    this.mean = a / (a + b);
    const points = POINTS.map((point) => {
      const share = 1 / (1 + (b / a) * Math.exp(-point * Math.sqrt(1 / a + 1 / b)));
      const weight = Math.exp(a * Math.log(share / this.mean) + b * Math.log((1 - share) / (1 - this.mean)));
      return { share, weight };
    }).filter(({ weight }) => weight > NEGLIGIBLE);
    const total = sum(points.map(({ weight }) => weight));
    this.points = points.map(({ share, weight }) => ({ share, weight: weight / total }));
  }

  average(probabilityAt: (share: number) => number): number {
    return Math.min(1, sum(this.points.map(({ share, weight }) => weight * probabilityAt(share))));
  }

  /** How many of `all` fall in this share. */
  thin(all: CountDistribution): CountDistribution {
    const probabilityAtMost = (count: number): number => {
      let [held, reached] = [0, 0];
      for (const { total, probability } of this.allowanceFor(count)) {
        const within = all.probabilityAtMost(total);
        if (within > 1 - NEGLIGIBLE) return held + (1 - reached) * within;
        held += probability * within;
        reached += probability;
      }
      return held;
    };
    return { probabilityAtMost, quantile: (level) => firstInteger((count) => probabilityAtMost(count) >= level) };
  }

  /**
   * The distribution of the largest total that holds at most `count` of this share, in steps that widen. It does not
   * depend on the forecast, so the search for a date computes it once.
   */
  private allowanceFor(count: number): { total: number; probability: number }[] {
    const known = this.allowances.get(count);
    if (known) return known;
    const steps = [];
    let [total, left] = [count, 1];
    while (left > NEGLIGIBLE && total < LARGEST_TOTAL) {
      const width = Math.max(1, Math.floor((total - count) * STEP_GROWTH));
      const beyond = this.average((share) => binomialCdf(total + width, share, count));
      steps.push({ total: total + Math.floor((width - 1) / 2), probability: left - beyond });
      [total, left] = [total + width, beyond];
    }
    steps.push({ total, probability: left });
    this.allowances.set(count, steps);
    return steps;
  }
}
