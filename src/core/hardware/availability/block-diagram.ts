import { z } from 'zod';
import { sum } from '../../numerics/arithmetic.js';
import { label, probability } from '../../reports/fields.js';
import { documentSchema, type Findings, mergeFindings } from '../../reports/kind.js';
import { type Chances, working } from '../chances.js';
import { pointFindings, steadyFindings } from '../markov/chain-findings.js';
import { amountOrZero } from '../../reports/quantities.js';
import type { Part } from '../system/block.js';
import { drawBlock } from '../system/draw.js';
import { fixedLaw } from '../system/laws.js';
import { atTime, Model } from '../system/model.js';
import { resolveStructure } from '../system/resolve-structure.js';
import { layoutFields } from '../system/system.js';
import { weakPointFindings } from '../system/weak-points.js';
import { type Rates, readRates, repairableFields, unitAvailability } from './repairable.js';

export const blockDiagramSchema = documentSchema('availability', {
  model: z.literal('block-diagram'),
  pointTime: amountOrZero.optional().describe('When the point availability is wanted.'),
  components: z.record(
    label,
    z.union(
      [z.strictObject(repairableFields), z.strictObject({ availability: probability })],
      'needs a failureRate and a repairRate, or an availability',
    ),
  ),
  ...layoutFields,
});

export function blockDiagramFindings(document: z.output<typeof blockDiagramSchema>): Findings {
  const { pointTime, timeUnit } = document;
  const rates = new Map<Part, Rates>();
  const parts = Object.entries(document.components).map(([name, component]) => {
    const partWith = (steady: Chances): Part => ({
      type: 'part',
      name,
      side: 'hardware',
      note: 'availability',
      law: fixedLaw(steady),
    });
    if ('availability' in component) return partWith(working(component.availability));
    const own = readRates(component, `components.${name}`);
    const part = partWith(unitAvailability(own));
    rates.set(part, own);
    return part;
  });
  const noStandby = 'cannot hold standby here, since spares are not independent. Use "model: redundant"';
  const { root, warnings } = resolveStructure({ ...document, noStandby }, parts);
  const model = new Model(root);
  const steady = atTime(0);
  const frequency = sum(
    [...model.importances(steady)].map(
      ([part, importance]) => importance * steady(part).works * (rates.get(part)?.failureRate ?? NaN),
    ),
  );
  const pointAt = (time: number): Chances =>
    model.chances((part) => {
      const own = rates.get(part);
      return own ? unitAvailability(own, time) : steady(part);
    });
  return mergeFindings(
    steadyFindings(model.chances(steady), frequency, timeUnit),
    pointTime === undefined ? undefined : pointFindings(pointAt(pointTime), pointTime, timeUnit),
    weakPointFindings(model, steady),
    {
      results: {},
      warnings,
      diagram: drawBlock(root, steady),
      assumptions: [
        'Parts fail and are repaired independently: each has its own crew and runs on while others are down.',
      ],
    },
  );
}
