import { type Estimate, type GrowthModel, type Inapplicable, notApplicable } from './model.js';
import type { Sample } from './sample.js';

export function estimateModel(model: GrowthModel, sample: Sample | null): Estimate | Inapplicable {
  if (!sample) return notApplicable('No time has been observed yet.');
  const needed = model.parameterCount;
  if (sample.found < needed)
    return notApplicable(`It needs at least ${needed} ${needed === 1 ? 'defect' : 'defects'}.`);
  return model.fit(sample);
}
