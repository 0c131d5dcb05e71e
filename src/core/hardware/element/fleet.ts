import { InputError } from '../../input-error.js';
import { firstInteger } from '../../numerics/roots.js';
import { curve } from '../../reports/curves.js';
import { probability } from '../../reports/fields.js';
import type { Findings } from '../../reports/kind.js';
import { type Chances, working } from '../chances.js';
import { lifeDistribution, lifeSchema } from '../life.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf, wholeGrid } from '../../reports/presenting.js';
import { amountOrZero, MOST_UNITS, needed, oneOf, target, unitCount } from '../../reports/quantities.js';
import { kOfN } from '../system/k-of-n.js';

const fields = {
  life: lifeSchema.optional().describe('The life of one unit.'),
  missionTime: amountOrZero.optional().describe('The time that a unit must last.'),
  reliability: probability.optional().describe('In place of life and missionTime: the chance that one unit lasts.'),
  required: unitCount.describe('How many units must last.'),
  targetProbability: target.optional().describe('Asks for the smallest fleet that succeeds with this probability.'),
  units: unitCount.optional().describe('In place of targetProbability: the fleet to judge.'),
};
type Document = DocumentOf<typeof fields>;

export const fleet = defineMethod({
  name: 'fleet',
  summary: 'How many units to send so that enough last.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  const { required, targetProbability } = document;
  const unit = oneUnit(document);
  const enough = (sent: number): number => kOfN(required, sent, unit).works;
  const { name, value } = oneOf({ targetProbability, units: document.units });
  const units = name === 'units' ? value : firstInteger((n) => n > MOST_UNITS || enough(n) >= value, required);
  if (units > MOST_UNITS) throw InputError.at('targetProbability', 'cannot be met by any fleet up to a billion units');
  if (units < required) throw InputError.at('units', `must be at least the ${required} required`);
  const results = {
    unitReliability: unit.works,
    units,
    probability: enough(units),
    shortfallProbability: kOfN(required, units, unit).fails,
    expectedSurvivors: units * unit.works,
  };
  return {
    results,
    figures: figuresOf(
      [name === 'units' ? 'Fleet' : 'Smallest fleet that meets the target', units, 'units'],
      [`Probability that at least ${required} last`, results.probability],
      ['Probability of falling short', results.shortfallProbability],
      ['Reliability of one unit', unit.works],
      ['Expected to last', results.expectedSurvivors, 'units'],
    ),
    charts: [
      chartOf('Success by fleet size', 'Units sent', 'Probability of success', [
        { ...curve('Fleet', wholeGrid(required, 2 * units - required + 3), enough), style: 'steps' },
      ]),
    ],
    assumptions: ['The units are alike, fail independently, and are neither repaired nor replaced.'],
  };
}

function oneUnit({ life, reliability, missionTime }: Document): Chances {
  const { value } = oneOf({ life, reliability });
  if (typeof value === 'number') return working(value);
  const [law, time] = [lifeDistribution(value, 'life'), needed(missionTime, 'missionTime', 'with life')];
  return { works: law.survival(time), fails: law.cdf(time) };
}
