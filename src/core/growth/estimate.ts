import { finiteOrNull } from '../numerics/arithmetic.js';
import type { Timeline } from '../timeline.js';
import { type Estimate, type GrowthModel, type Inapplicable, notApplicable } from './model.js';
import { modelsNamed } from './models.js';
import { type Sample, sampleOf } from './sample.js';
import { testedPart } from './tested-part.js';

export function estimateModel(model: GrowthModel, sample: Sample | null): Estimate | Inapplicable {
  if (!sample) return notApplicable('No time has been observed yet.');
  const needed = model.parameterCount;
  if (sample.found < needed)
    return notApplicable(`It needs at least ${needed} ${needed === 1 ? 'defect' : 'defects'}.`);
  return model.fit(sample);
}

/** The new defects that each model expects within `horizon`; null where it does not apply. Quicker than whole fits. */
export function expectedByModel(timeline: Timeline, horizon: number): { model: string; expected: number | null }[] {
  const { tested } = testedPart(timeline);
  const sample = sampleOf(tested);
  return modelsNamed().map((model) => {
    const estimate = estimateModel(model, sample);
    const expected = estimate.status === 'not-applicable' ? NaN : estimate.process.newWithin(horizon / tested.end);
    return { model: model.name, expected: finiteOrNull(expected) };
  });
}
