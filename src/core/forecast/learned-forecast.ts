import { softplus } from '../numerics/arithmetic.js';
import { sinceStart, type Arrivals } from './arrivals.js';
import { campaignFeatures, type Features } from './features.js';
import { fitFeatures } from './growth-forecast.js';
import type { Posterior } from './growth-posterior.js';
import { evaluate, type Network } from './network.js';
import type { Project } from './project.js';
import type { RateFan } from './rate-fan.js';
import { releaseFeatures } from './release-features.js';
import { levelOf, SCENARIOS } from './scenarios.js';

/** What was learned from histories of one kind. */
export interface Learned {
  /** For each knot: the median of ln(rate / recent rate), then its spreads below and above, before softplus. */
  rate: Network;
  /** Corrects those spreads by how they held on projects left out of training. */
  calibration: Record<'below' | 'above', { factor: number; floor: number }>;
  /** The log-odds that the history goes on along one of the growth curves. */
  growthWeight: Network;
}

/** A test campaign, a tracker's history alone, or a release among the others of its project. */
export type Kind = 'campaign' | 'history' | 'release';
export type Models = Record<Kind, Learned>;

/** All that a forecast is made from. A campaign has no `project`. */
export interface Situation {
  arrivals: Arrivals;
  project: Project | null;
}

export function kindOf({ project }: Situation): Kind {
  if (!project) return 'campaign';
  return project.others.length > 0 ? 'release' : 'history';
}

export interface Reading extends Features {
  /** The later time of each of the network's knots; null where it has no use for one. */
  knots: (number | null)[];
}

/** In lengths of the test so far. */
const CAMPAIGN_KNOTS = [0, 0.3, 1, 3, 8];

/** In days from now, or from ship day if that is still to come. Two more knots then span the time until it. */
const TRACKER_KNOTS = [0, 10, 35, 100, 270, 650, 1500];

export function readingOf({ arrivals, project }: Situation): Reading {
  if (!project) {
    const span = arrivals.end - arrivals.start;
    const features = campaignFeatures(sinceStart(arrivals));
    return { ...features, level: features.level - Math.log(span), knots: CAMPAIGN_KNOTS.map((time) => time * span) };
  }
  const lead = Math.max(0, project.own.releasedAt ?? 0);
  const untilShipping = lead > 0 ? [0, 0.99 * lead] : [null, null];
  return {
    ...releaseFeatures(arrivals, project),
    knots: [...untilShipping, ...TRACKER_KNOTS.map((days) => lead + days)],
  };
}

/** The future rate, going by what followed such a reading in other histories. */
export function learnedFan({ level, values, knots }: Reading, { rate, calibration }: Learned): RateFan {
  const outputs = evaluate(rate, values);
  const logRates = knots.flatMap((time, knot) => {
    if (time === null) return [];
    const [median, ...spreads] = outputs.slice(3 * knot);
    const [below, above] = [calibration.below, calibration.above].map(({ factor, floor }, side) =>
      Math.hypot(factor * softplus(spreads[side]), floor),
    );
    return [SCENARIOS.map((scenario) => level + median + scenario * (scenario < 0 ? below : above))];
  });
  return { knots: knots.filter((time) => time !== null), logRates };
}

export function growthWeightFeatures(posterior: Posterior, { arrivals, project }: Situation): number[] {
  if (!project) return fitFeatures(posterior);
  const days = arrivals.end - arrivals.start;
  const { scope, own } = project;
  const known = [own.releasedAt !== null, (own.releasedAt ?? -Infinity) > -1].map(Number);
  return [...fitFeatures(posterior), Math.log(days), scope, ...known];
}

export function growthWeightOf(posterior: Posterior, situation: Situation, { growthWeight }: Learned): number {
  return levelOf(evaluate(growthWeight, growthWeightFeatures(posterior, situation))[0]);
}
