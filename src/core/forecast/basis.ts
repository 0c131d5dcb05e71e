import { modelTitle } from '../growth/model-title.js';
import { sum } from '../numerics/arithmetic.js';
import type { Weights } from './outlook.js';

/** What a forecast rests on, as data and in words. */
export type Basis = Weights & { sentence: string };

const MOST_NAMED = 3;
const IN_TEST_DAYS = "; its days are full test days, at the pace of the release's busiest four weeks";

export function basisOf(weights: Weights, inTestDays = false): Basis {
  const parts = [
    { weight: sum(weights.models.map(({ weight }) => weight)), name: nameModels(weights.models) },
    { weight: weights.recentTrend, name: 'the recent trend' },
    { weight: weights.earlierReleases, name: 'earlier releases' },
  ]
    .map(({ weight, name }) => ({ share: Math.round(100 * weight), name }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share);
  // The largest share takes up the rounding, so that they add up to 100.
  parts[0].share += 100 - sum(parts.map(({ share }) => share));
  const shares = parts.map(({ share, name }) => `${share === 100 ? 'wholly' : `${share}%`} on ${name}`);
  return { ...weights, sentence: `This forecast rests ${listOf(shares)}${inTestDays ? IN_TEST_DAYS : ''}.` };
}

function nameModels(models: Weights['models']): string {
  if (models.length === 1) return `the ${modelTitle(models[0].model)} model`;
  const named = models
    .slice(0, MOST_NAMED)
    .map(({ model, weight }) => ({ title: modelTitle(model), share: Math.round(100 * weight) }))
    .filter(({ share }) => share > 0)
    .map(({ title, share }) => `${title} ${share}%`);
  if (named.length === 0) return 'growth models';
  return `growth models (${named.length < models.length ? 'led by ' : ''}${listOf(named)})`;
}

function listOf(items: string[]): string {
  return [items.slice(0, -1).join(', '), items.at(-1)].filter(Boolean).join(' and ');
}
