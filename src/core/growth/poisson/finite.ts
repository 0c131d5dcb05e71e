import { type Estimate, type GrowthModel, LARGEST_TOTAL_RATIO, levelWithin, REASONS } from '../model.js';
import type { Sample } from '../sample.js';
import { chooseLikelihood } from './choose-likelihood.js';
import { endlessEstimate, type EndlessFamily } from './endless.js';
import type { LawFamily } from './family.js';
import type { Likelihood } from './likelihood.js';
import { Profile } from './profile.js';
import { remainingBound } from './remaining-bounds.js';
import { finitePoissonProcess, poissonProcess, shapeOfLaw } from './shape.js';

/** A Poisson process with mean N·F(t). */
export interface FiniteModel {
  name: string;
  family: LawFamily;
  /** What the process becomes as N grows without end. */
  limit: EndlessFamily;
  /** The model with a total that lies at an end of the family's `formRange`. */
  simpler?: FiniteModel;
  allowsTimeZero?: boolean;
}

/** A rival explanation of the data, with its log-likelihood on the scale of the search. */
interface Candidate {
  value: number;
  estimate(): Estimate;
}

const profiles = new WeakMap<Likelihood, Map<FiniteModel, Profile>>();

/** Several models share a simpler one, so each profile is kept for as long as its data. */
function profileOf(model: FiniteModel, likelihood: Likelihood, found: number): Profile {
  const known = profiles.get(likelihood) ?? new Map<FiniteModel, Profile>();
  const profile = known.get(model) ?? new Profile(model.family, likelihood, levelWithin(found));
  profiles.set(likelihood, known.set(model, profile));
  return profile;
}

function peakEstimate(profile: Profile, likelihood: Likelihood, { found, span }: Sample): Estimate {
  const { peak, scan } = profile;
  const member = profile.member(peak);
  const shape = shapeOfLaw(member);
  const remaining = found / Math.expm1(Math.exp(Math.sinh(peak.at)));
  const total = found + remaining;
  const estimate: Estimate = {
    status: 'converged',
    observations: likelihood.observations,
    parameters: { N: total, ...member.parameters(span) },
    logLikelihood: likelihood.of(shape),
    total,
    remaining,
    process: finitePoissonProcess(shape, found),
  };
  if (total > LARGEST_TOTAL_RATIO * found) {
    const { observations, logLikelihood } = estimate;
    const process = poissonProcess(shape, found);
    return { status: 'no-maximum', reason: REASONS.hugeTotal, observations, parameters: {}, logLikelihood, process };
  }
  const neverFalls = scan[scan.length - 1].value >= peak.value - levelWithin(found);
  return neverFalls ? { ...estimate, status: 'boundary', reason: REASONS.allFound } : estimate;
}

/** The simplest first: it wins a tie, because a search that drifts towards a limit only ever comes close to it. */
function candidates(model: FiniteModel, likelihood: Likelihood, sample: Sample): Candidate[] {
  const limit = model.limit(likelihood);
  const endless: Candidate = {
    value: likelihood.quickly(limit.shape),
    estimate: () => ({
      ...endlessEstimate(limit, likelihood, sample),
      status: 'no-maximum',
      reason: REASONS.noTotal(limit.description),
    }),
  };
  const profile = profileOf(model, likelihood, sample.found);
  const own: Candidate = { value: profile.peak.value, estimate: () => peakEstimate(profile, likelihood, sample) };
  if (!model.simpler) return [endless, own];
  const simpler = profileOf(model.simpler, likelihood, sample.found);
  const reason = `The best fit is at the edge of this model, where it becomes ${model.simpler.name}.`;
  const reduced: Candidate = {
    value: simpler.peak.value,
    estimate() {
      const estimate = peakEstimate(simpler, likelihood, sample);
      return estimate.status === 'no-maximum' ? estimate : { ...estimate, status: 'boundary', reason };
    },
  };
  return [endless, reduced, own];
}

export function finiteModel(model: FiniteModel): GrowthModel {
  const parameterCount = model.family.formRange ? 3 : 2;
  return {
    name: model.name,
    parameterCount,
    fit(sample) {
      const likelihood = chooseLikelihood(sample, { parameterCount, allowsTimeZero: model.allowsTimeZero });
      if ('status' in likelihood) return likelihood;
      const rivals = candidates(model, likelihood, sample);
      const best = rivals.reduce((leader, rival) =>
        rival.value > leader.value + levelWithin(sample.found) ? rival : leader,
      );
      const profile = profileOf(model, likelihood, sample.found);
      return {
        ...best.estimate(),
        remainingBounds(drop) {
          const floor = profile.peak.value - drop;
          const upper = rivals[0].value >= floor ? Infinity : remainingBound(profile, sample.found, floor, 1);
          return [remainingBound(profile, sample.found, floor, -1), upper];
        },
      };
    },
  };
}
