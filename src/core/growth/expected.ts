import { finiteOrNull } from '../numerics/arithmetic.js';
import type { Timeline } from '../timeline.js';
import { estimateModel } from './estimate.js';
import { modelsNamed } from './models.js';
import { sampleOf } from './sample.js';
import { testedPart } from './tested-part.js';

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
