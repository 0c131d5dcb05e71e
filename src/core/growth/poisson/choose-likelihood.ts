import { type Inapplicable, notApplicable, REASONS } from '../model.js';
import type { Sample } from '../sample.js';
import type { Likelihood } from './likelihood.js';

export interface Needs {
  parameterCount: number;
  /** Whether a defect at time 0 leaves the likelihood of exact times finite. If not, such a history goes by periods. */
  allowsTimeZero?: boolean;
}

export function chooseLikelihood(sample: Sample, { parameterCount, allowsTimeZero }: Needs): Likelihood | Inapplicable {
  if (parameterCount > 1 && sample.times?.at(-1) === 0) return notApplicable(REASONS.allAtStart);
  const likelihood = sample.ofTimes && (allowsTimeZero || sample.times?.[0] !== 0) ? sample.ofTimes : sample.ofPeriods;
  if (likelihood.observations === 'periods' && sample.periods.ends.length < parameterCount)
    return notApplicable(REASONS.tooFewPeriods(parameterCount));
  // A curve with a free width could shrink onto fewer places without limit.
  if (parameterCount > 2 && likelihood.places < parameterCount)
    return notApplicable(`It needs defects in at least ${parameterCount} different ${likelihood.observations}.`);
  return likelihood;
}
