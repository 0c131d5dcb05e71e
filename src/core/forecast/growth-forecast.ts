import { sum } from '../numerics/arithmetic.js';
import type { Candidate, Posterior } from './growth-posterior.js';
import type { RateFan } from './rate-fan.js';
import { levelOf, LOGISTIC_SCALE, safeLog, SCENARIOS } from './scenarios.js';

/** In lengths of the test so far. They are close enough for straight lines to follow an exponential decline. */
const KNOTS = Array.from({ length: 20 }, (_, index) => 0.2 * (1.24 ** index - 1));

/** The least relative error of a rate: even steady testing varies from week to week. */
const DRIFT = 0.1;

/** The future rate if one of the growth curves is right. `span` is the length of the test so far. */
export function growthFan({ candidates, found, clustering }: Posterior, span: number): RateFan {
  const noise = LOGISTIC_SCALE * Math.sqrt(clustering / found + DRIFT ** 2);
  const totals = candidates.map(({ curve, progress }) => found / (1 - curve(1, progress)));
  const logRates = KNOTS.map((delay) => {
    const rates = candidates.map((candidate, index) => ({
      value: safeLog((totals[index] * densityAt(candidate, 1 + delay)) / span),
      weight: candidate.weight,
    }));
    const quantiles = weightedQuantiles(rates);
    const median = quantiles[SCENARIOS.indexOf(0)];
    return SCENARIOS.map(
      (scenario, at) => median + Math.sign(scenario) * Math.hypot(quantiles[at] - median, noise * scenario),
    );
  });
  return { knots: KNOTS.map((delay) => delay * span), logRates };
}

const STEP = 1e-4;

function densityAt({ curve, progress }: Candidate, time: number): number {
  return (curve(time, progress) - curve(time + STEP, progress)) / STEP;
}

const LEVELS = SCENARIOS.map(levelOf);

/** The value in each of the SCENARIOS. Each point stands at the middle of its weight, and straight lines join them. */
function weightedQuantiles(points: { value: number; weight: number }[]): number[] {
  points.sort((a, b) => a.value - b.value);
  let [index, reached] = [0, points[0].weight / 2];
  const stepAfter = (at: number): number => (points[at].weight + points[at + 1].weight) / 2;
  return LEVELS.map((level) => {
    while (index < points.length - 1 && reached + stepAfter(index) < level) reached += stepAfter(index++);
    if (index === points.length - 1 || level < reached) return points[index].value;
    return (
      points[index].value + ((points[index + 1].value - points[index].value) * (level - reached)) / stepAfter(index)
    );
  });
}

function average({ candidates }: Posterior, valueOf: (candidate: Candidate) => number): number {
  return sum(candidates.map((candidate) => candidate.weight * valueOf(candidate)));
}

const shareFound = ({ curve, progress }: Candidate): number => 1 - curve(1, progress);

/** With fewer, the prior would answer and not the history. */
const FEWEST_PERIODS = 6;

/** The curves show a total once it is likely that over half of it has been found. */
export function showsTotal(posterior: Posterior): boolean {
  const isPastHalf = average(posterior, (candidate) => Number(shareFound(candidate) > 0.5)) > 0.55;
  return isPastHalf && posterior.residuals.periods >= FEWEST_PERIODS;
}

/** What tells a history that follows a growth curve from one that only resembles it so far. */
export function fitFeatures(posterior: Posterior): number[] {
  const { found, clustering, residuals } = posterior;
  const { dispersion, autocorrelation, latest, gain, periods } = residuals;
  const share = average(posterior, shareFound);
  return [
    Math.log(found),
    Math.log(dispersion),
    Math.sqrt((Math.max(0, dispersion - 1) * periods) / found),
    autocorrelation,
    Math.asinh(latest),
    Math.log1p(gain / clustering),
    Math.log(periods),
    share,
    Math.sqrt(average(posterior, (candidate) => (shareFound(candidate) - share) ** 2)),
    average(posterior, ({ model }) => Number(model === 'pareto' || model === 'log-logistic')),
    average(posterior, ({ model }) => Number(model === 'constant-rate')),
  ];
}

/** Heaviest first. */
export function modelWeights({ candidates }: Posterior): { model: string; weight: number }[] {
  const weights = new Map<string, number>();
  for (const { model, weight } of candidates) weights.set(model, (weights.get(model) ?? 0) + weight);
  return [...weights].map(([model, weight]) => ({ model, weight })).sort((a, b) => b.weight - a.weight);
}
