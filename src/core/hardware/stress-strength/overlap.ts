import { z } from 'zod';
import type { Distribution } from '../../distributions/distribution.js';
import { expectation, scoreOf, valueAtScore } from '../../distributions/expectation.js';
import { normal } from '../../distributions/normal.js';
import { InputError } from '../../input-error.js';
import { clamp, sum } from '../../numerics/arithmetic.js';
import { logNormalSurvival, normalQuantile } from '../../numerics/normal.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { nameField } from '../../reports/fields.js';
import type { ReportChart } from '../../reports/report.js';
import { type Life, lifeDistribution, lifeSchema } from '../life.js';
import { chartOf } from '../../reports/presenting.js';
import { amount, signedAmount } from '../../reports/quantities.js';

const STRENGTH_SCORES = [-37, -8, -3, 0, 3, 8, 37];
const LARGEST_SCORE = 40;

const addedStress = z.strictObject({
  name: nameField.optional(),
  distribution: z.literal('normal'),
  mean: signedAmount.describe('Negative for a stress that relieves the others.'),
  sd: amount,
});

export const stressSchema = z
  .union([lifeSchema, z.array(addedStress).min(1).max(100)])
  .describe('The law of the stress, or a list of independent normal stresses that add.');

export function readStress(stress: z.output<typeof stressSchema>): Distribution {
  if (!Array.isArray(stress)) return readFiniteLaw(stress, 'stress');
  return normal(sum(stress.map(({ mean }) => mean)), Math.hypot(...stress.map(({ sd }) => sd)));
}

export function readFiniteLaw(life: Life, path: string): Distribution {
  const law = lifeDistribution(life, path);
  if (law.mean === Infinity) throw InputError.at(path, 'has no finite mean; choose another law');
  return law;
}

export interface Chain {
  /** Each sort of link, with how many there are of it. */
  links: { strength: Distribution; count: number }[];
  stress: Distribution;
  /** Of the normal scores of the stress and of a single link's strength. */
  correlation: number;
}

/** The chance that one load breaks the chain, or that it holds, when every strength is multiplied by `factor`. */
export function chanceThat(outcome: 'breaks' | 'holds', { links, stress, correlation }: Chain, factor = 1): number {
  const finiteScore = (law: Distribution, x: number): number => clamp(scoreOf(law, x), -LARGEST_SCORE, LARGEST_SCORE);
  const logHolds = (strength: Distribution, load: number, loadScore: number): number => {
    if (correlation === 0) return strength.logSurvival(load / factor);
    const shortfall = finiteScore(strength, load / factor) - correlation * loadScore;
    return logNormalSurvival(shortfall / Math.sqrt(1 - correlation ** 2));
  };
  const givenLoad = (load: number, loadScore: number): number => {
    const log = sum(links.map(({ strength, count }) => count * logHolds(strength, load, loadScore)));
    return outcome === 'holds' ? Math.exp(log) : -Math.expm1(log);
  };
  const weakestAt = (score: number): number => Math.min(...links.map(({ strength }) => valueAtScore(strength, score)));
  const cuts = STRENGTH_SCORES.map((score) => scoreOf(stress, factor * weakestAt(score)));
  return clamp(expectation(stress, givenLoad, cuts), 0, 1);
}

export type Outcome = { reliability: number; unreliability: number; index: number };

/** `index` is the margin, in standard deviations, at which a normal law gives the same reliability. */
export function outcomeOf(chain: Chain): Outcome {
  const unreliability = chanceThat('breaks', chain);
  if (unreliability < 0.5)
    return { reliability: 1 - unreliability, unreliability, index: -normalQuantile(unreliability) };
  const reliability = chanceThat('holds', chain);
  return { reliability, unreliability: 1 - reliability, index: normalQuantile(reliability) };
}

export function densityChart(laws: [name: string, law: Distribution][]): ReportChart {
  const series = laws.map(([name, law]) =>
    curve(name, linearGrid(law.quantile(0.0002), law.upperQuantile(0.0002)), (x) => law.density(x)),
  );
  return chartOf('Stress and strength', 'Stress', 'Density', series);
}
