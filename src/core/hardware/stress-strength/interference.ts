import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { sum } from '../../numerics/arithmetic.js';
import { findPositiveRoot } from '../../numerics/roots.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { formatReportValue } from '../../reports/format-value.js';
import type { Findings } from '../../reports/kind.js';
import { lifeSchema } from '../life.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { figuresOf, ifGiven, tableOf, warnIf } from '../../reports/presenting.js';
import { unitCount } from '../../reports/quantities.js';
import { type Chain, chanceThat, densityChart, outcomeOf, readFiniteLaw, readStress, stressSchema } from './overlap.js';
import { correlation, factorChart, reliabilityTarget } from './safety-factor.js';

/** More strength than this many times the present counts as out of reach. */
const LARGEST_FACTOR = 1e12;

const fields = {
  strength: z
    .union([lifeSchema, z.array(lifeSchema).min(1).max(10)])
    .describe('The law of the strength, or a list with one for each link of a chain.'),
  stress: stressSchema,
  links: unitCount.default(1).describe('How many links of each strength carry the same load.'),
  correlation,
  targetReliability: reliabilityTarget.optional().describe('Asks for the safety factor that gives this.'),
};
type Document = DocumentOf<typeof fields>;

export const interference = defineMethod({
  name: 'interference',
  summary: 'Any law of strength against any law of stress.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  const chain = readChain(document);
  const { links, stress } = chain;
  const isChain = links.length * document.links > 1;
  const outcome = outcomeOf(chain);
  const weakestMean = Math.min(...links.map(({ strength }) => strength.mean));
  const safetyFactor = stress.mean > 0 && weakestMean > 0 ? weakestMean / stress.mean : undefined;
  const alone = (isChain ? links : []).map(({ strength, count }, index) => ({
    name: `Strength ${index + 1}`,
    count,
    ...outcomeOf({ ...chain, links: [{ strength, count: 1 }] }),
  }));
  const target = ifGiven(document.targetReliability, (level) => {
    const factor = requiredMultiple(chain, 1 - level);
    const feasible = factor < LARGEST_FACTOR;
    return {
      met: outcome.unreliability <= 1 - level,
      feasible,
      strengthMultiple: feasible ? factor : null,
      safetyFactor: feasible && safetyFactor ? factor * safetyFactor : null,
    };
  });
  const independentLoadsReliability = isChain
    ? Math.exp(sum(alone.map(({ count, unreliability }) => count * Math.log1p(-unreliability))))
    : undefined;
  const factors = safetyFactor ? linearGrid(0.7 * safetyFactor, 1.5 * safetyFactor, 17) : [];
  return {
    results: {
      ...outcome,
      safetyFactor,
      stress: { mean: stress.mean, sd: Math.sqrt(stress.variance) },
      links: isChain ? alone : undefined,
      independentLoadsReliability,
      target,
    },
    figures: figuresOf(
      ['Reliability', outcome.reliability],
      ['Probability of failure', outcome.unreliability],
      ['Reliability index', outcome.index],
      ['Safety factor (mean strength over mean stress)', safetyFactor],
      ['Reliability if each link had a load of its own', independentLoadsReliability],
      [`Meets the target of ${document.targetReliability}`, target?.met],
      ['Safety factor that the target needs', target && (target.feasible ? target.safetyFactor : 'none suffices')],
    ),
    tables: tableOf('One link alone', alone, {
      Link: (link) => link.name,
      Count: (link) => link.count,
      Reliability: (link) => link.reliability,
      'Probability of failure': (link) => link.unreliability,
    }),
    charts: [
      densityChart([
        ['Stress', stress],
        ...links.map(({ strength }, index): [string, typeof stress] => [alone.at(index)?.name ?? 'Strength', strength]),
      ]),
      factorChart([
        curve('These laws', factors, (factor) => chanceThat('breaks', chain, factor / (safetyFactor ?? 1))),
      ]),
    ],
    warnings: warnIf(
      target?.feasible === false,
      'infeasible-target',
      'No safety factor reaches the target: too much of the strength lies at or near zero. Reduce its scatter.',
    ),
    assumptions: [
      'The load is applied once, and the part fails if the stress exceeds its strength.',
      document.correlation === 0
        ? 'Stress and strength are independent.'
        : `The normal scores of stress and strength have correlation ${formatReportValue(document.correlation)}.`,
      ...(isChain ? ['The links have independent strengths, all carry the same load, and the weakest decides.'] : []),
      ...(target ? ['A change of safety factor scales the strength and its scatter together.'] : []),
    ],
  };
}

function readChain(document: Document): Chain {
  const strengths = Array.isArray(document.strength)
    ? document.strength.map((law, index) => readFiniteLaw(law, `strength[${index}]`))
    : [readFiniteLaw(document.strength, 'strength')];
  if (document.correlation !== 0 && strengths.length * document.links > 1)
    throw InputError.at('correlation', 'applies to a single link; leave it out for a chain');
  const links = strengths.map((strength) => ({ strength, count: document.links }));
  return { links, stress: readStress(document.stress), correlation: document.correlation };
}

/** What every strength must be multiplied by for the chain to break with the chance `allowed`. */
function requiredMultiple(chain: Chain, allowed: number): number {
  return findPositiveRoot((factor) => {
    const bounded = Math.min(LARGEST_FACTOR, Math.max(1 / LARGEST_FACTOR, factor));
    return Math.log(allowed / chanceThat('breaks', chain, bounded));
  });
}
