import { InputError } from '../../input-error.js';
import { curve } from '../../reports/curves.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf } from '../../reports/presenting.js';
import { amount, amountOrZero } from '../../reports/quantities.js';

const fields = {
  serviceTime: amount.describe('How long the used part has served.'),
  forcedLifeNew: amount.describe('The life of a new part under the forced load.'),
  forcedLifeUsed: amountOrZero.describe('The life that the used part had left under that load.'),
};

export const finishToFailure = defineMethod({
  name: 'finish-to-failure',
  summary: 'Service life from the forced-load life that a used part has left.',
  fields,
  compute,
});

function compute({ serviceTime, forcedLifeNew, forcedLifeUsed, timeUnit: unit }: DocumentOf<typeof fields>): Findings {
  const damage = 1 - forcedLifeUsed / forcedLifeNew;
  if (damage <= 0)
    throw InputError.at('forcedLifeUsed', 'must be below forcedLifeNew, or service has done no damage to measure');
  const life = serviceTime / damage;
  const results = { damage, life, remainingLife: life - serviceTime, acceleration: life / forcedLifeNew };
  return {
    results,
    figures: figuresOf(
      ['Life in service', life, unit],
      ['Life left', results.remainingLife, unit],
      ['Share of life used', damage],
      ['Acceleration of the forced load', results.acceleration],
    ),
    charts: [
      chartOf('Damage in service', `Time (${unit})`, 'Share of life used', [
        curve('Linear damage', [0, life], (time) => time / life),
        { name: 'Measured', style: 'points', points: [[serviceTime, damage]] },
      ]),
    ],
    assumptions: [
      'Damage adds up in proportion to time, in service and under the forced load, and the parts are alike.',
    ],
  };
}
