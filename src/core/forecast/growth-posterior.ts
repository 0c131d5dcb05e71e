import { clamp, evenlySpaced, sum, timesLog } from '../numerics/arithmetic.js';
import { totalOf, type Arrivals } from './arrivals.js';
import { CURVE_MODELS, type Curve } from './growth-curves.js';
import { periodsOf, type Periods } from './growth-periods.js';
import { safeLog } from './scenarios.js';

/** One curve at one value of its progress, with its posterior probability. */
export interface Candidate {
  model: string;
  curve: Curve;
  progress: number;
  weight: number;
}

/** How closely the best curve follows the counts. */
export interface Residuals {
  periods: number;
  /** Their variance over that of chance alone. */
  dispersion: number;
  autocorrelation: number;
  /** Above 0 where the latest periods had more defects than the curve. */
  latest: number;
  /** The log-likelihood that the curve gains over a constant rate. */
  gain: number;
}

export interface Posterior {
  found: number;
  candidates: Candidate[];
  residuals: Residuals;
  /** This many defects carry as much evidence as one that came by chance alone. */
  clustering: number;
}

/** The prior of ln(progress) is normal, so that from 10% to 99.8% of the defects are likely to have been found. */
const PRIOR = { mean: 0.25, deviation: 1.1 };
const COARSE = evenlySpaced(-3, 5, 13);
const FINE_POINTS = 12;

/** No curve is exactly right, so no history counts for more than this many independent defects. */
const MOST_EVIDENCE = 10_000;

/** A point whose log-probability is this far below the best one adds nothing. */
const NEGLIGIBLE = 8;

interface Point {
  at: number;
  logLikelihood: number;
}

/**
 * Bayesian model averaging. A curve's marginal likelihood is the product of its forecasts of each period from the
 * periods before, so its weight says how well it has served this history. `arrivals` run from 0 to 1.
 */
export function posteriorOf(arrivals: Arrivals): Posterior {
  const periods = periodsOf(arrivals);
  const found = totalOf(arrivals);
  const scans = CURVE_MODELS.flatMap(({ model, prior, curves }) =>
    curves.map((curve) => {
      const coarse = scan(curve, COARSE, periods);
      return { model, curve, prior: prior / curves.length, coarse, peak: peakOf(curve, coarse, periods) };
    }),
  );
  const best = scans.reduce((leader, each) => (each.peak.logLikelihood > leader.peak.logLikelihood ? each : leader));
  const residuals = residualsOf(sharesOf(best.curve, Math.exp(best.peak.at), periods), periods, found);
  const clustering = clusteringOf(residuals) + found / MOST_EVIDENCE;
  const logPosterior = ({ at, logLikelihood }: Point): number =>
    (logLikelihood - best.peak.logLikelihood) / clustering - ((at - PRIOR.mean) / PRIOR.deviation) ** 2 / 2;
  const floor = logPosterior(best.peak) - NEGLIGIBLE;
  const candidates = scans.flatMap(({ model, curve, prior, coarse, peak }) => {
    const likely = [...coarse, peak].filter((point) => logPosterior(point) > floor).map(({ at }) => at);
    if (likely.length === 0) return [];
    const margin = Math.min(COARSE[1] - COARSE[0], 10 * Math.sqrt(clustering / found));
    const [from, to] = [Math.min(...likely) - margin, Math.max(...likely) + margin];
    return scan(curve, evenlySpaced(from, to, FINE_POINTS), periods).map((point) => ({
      model,
      curve,
      progress: Math.exp(point.at),
      weight: prior * (to - from) * Math.exp(logPosterior(point) - floor),
    }));
  });
  return { found, candidates: normalised(candidates), residuals, clustering };
}

function normalised(candidates: Candidate[]): Candidate[] {
  const heaviest = Math.max(...candidates.map(({ weight }) => weight));
  const kept = candidates.filter(({ weight }) => weight > heaviest * Math.exp(-NEGLIGIBLE));
  const total = sum(kept.map(({ weight }) => weight));
  return kept.map((candidate) => ({ ...candidate, weight: candidate.weight / total }));
}

/** Each period's share of the defects found by now. */
function sharesOf(curve: Curve, progress: number, { ends }: Periods): number[] {
  const found = 1 - curve(1, progress);
  let before = 1;
  return ends.map((end) => {
    const after = curve(end, progress);
    const share = (before - after) / found;
    before = after;
    return share;
  });
}

function logLikelihoodOf(shares: number[], { counts }: Periods): number {
  return counts.reduce((total, count, index) => total + (count && count * safeLog(shares[index])), 0);
}

function scan(curve: Curve, points: number[], periods: Periods): Point[] {
  return points.map((at) => ({ at, logLikelihood: logLikelihoodOf(sharesOf(curve, Math.exp(at), periods), periods) }));
}

const PEAK_STEPS = [1 / 3, 1 / 6, 1 / 12, 1 / 24];

function peakOf(curve: Curve, coarse: Point[], periods: Periods): Point {
  const highest = (points: Point[]): Point =>
    points.reduce((best, point) => (point.logLikelihood > best.logLikelihood + 1e-9 ? point : best));
  return PEAK_STEPS.reduce(
    (peak, step) => highest([peak, ...scan(curve, [peak.at - step, peak.at + step], periods)]),
    highest(coarse),
  );
}

const FITTED_PARAMETERS = 3;
const LATEST_PERIODS = 3;

/** Deviance residuals. A period that neither expected nor had defects says nothing about the noise. */
function residualsOf(shares: number[], periods: Periods, found: number): Residuals {
  const residuals = periods.counts.flatMap((count, index) => {
    const expected = Math.max(found * shares[index], 1e-3);
    const deviance = 2 * (timesLog(count, count / expected) - count + expected);
    return count + expected < 0.3 ? [] : Math.sign(count - expected) * Math.sqrt(Math.max(0, deviance));
  });
  const squares = sum(residuals.map((residual) => residual ** 2));
  const products = sum(residuals.slice(1).map((residual, index) => residual * residuals[index]));
  const lengths = periods.ends.map((end, index, ends) => end - (ends[index - 1] ?? 0));
  return {
    periods: residuals.length,
    dispersion: (squares + 1) / (Math.max(0, residuals.length - FITTED_PARAMETERS) + 1),
    autocorrelation: products / (squares + 1),
    latest: sum(residuals.slice(-LATEST_PERIODS)) / Math.sqrt(LATEST_PERIODS),
    gain: Math.max(0, logLikelihoodOf(shares, periods) - logLikelihoodOf(lengths, periods)),
  };
}

/** Quasi-likelihood: noise beyond chance, and noise that lasts from one period to the next, both weaken the evidence. */
function clusteringOf({ dispersion, autocorrelation }: Residuals): number {
  const lasting = clamp(autocorrelation, 0, 0.8);
  return (Math.max(1, dispersion) * (1 + lasting)) / (1 - lasting);
}
