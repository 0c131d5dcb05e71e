import { curve } from '../../reports/curves.js';
import { formatReportValue } from '../../reports/format-value.js';
import type { Findings } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { figuresOf, ifGiven, warnIf } from '../../reports/presenting.js';
import { between } from '../../reports/quantities.js';
import { factorChart, factorGrid, marginFields, safetyFactor } from './safety-factor.js';

const fields = {
  safetyFactor: safetyFactor.describe('The mean of the ratio of strength to stress.'),
  cv: between(1e-6, 10).describe('The coefficient of variation of that ratio.'),
  targetReliability: marginFields.targetReliability,
};

export const factorBound = defineMethod({
  name: 'factor-bound',
  summary: 'A bound for any laws, from the mean and scatter of the ratio of strength to stress.',
  fields,
  compute,
});

function compute({ safetyFactor: present, cv, targetReliability }: DocumentOf<typeof fields>): Findings {
  const mostFailing = (factor: number): number => 1 / (1 + (Math.max(0, factor - 1) / (factor * cv)) ** 2);
  const requiredSafetyFactor = ifGiven(targetReliability, (level) => {
    const room = 1 - cv * Math.sqrt(level / (1 - level));
    return room > 0 ? 1 / room : null;
  });
  const unreliability = mostFailing(present);
  return {
    results: { reliability: 1 - unreliability, unreliability, requiredSafetyFactor },
    figures: figuresOf(
      ['Reliability, at least', 1 - unreliability],
      ['Probability of failure, at most', unreliability],
      [
        `Mean factor that secures ${targetReliability}`,
        ifGiven(requiredSafetyFactor, (factor) => factor ?? 'none suffices'),
      ],
    ),
    charts: [factorChart([curve('Upper bound', factorGrid(present), mostFailing)])],
    warnings: warnIf(
      requiredSafetyFactor === null,
      'infeasible-target',
      `With this scatter no factor secures more than ${formatReportValue(1 / (1 + cv ** 2))} for every law.`,
    ),
    assumptions: ['Only the mean and scatter of the ratio are known. The bound (Cantelli’s) holds whatever its law.'],
  };
}
