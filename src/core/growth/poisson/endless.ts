import { evenlySpaced, logComplement } from '../../numerics/arithmetic.js';
import { maximiseOnGrid } from '../../numerics/optimise.js';
import { type Estimate, type GrowthModel, levelWithin, notApplicable } from '../model.js';
import type { Sample } from '../sample.js';
import { chooseLikelihood, type Needs } from './choose-likelihood.js';
import type { Likelihood } from './likelihood.js';
import { poissonProcess, type Shape } from './shape.js';

// Poisson processes without a total. Three are models in their own right; all are limits of the models with a total.

export interface EndlessCurve {
  /** For a sentence: "towards a constant rate". */
  description: string;
  shape: Shape;
  parameters(sample: Sample): Record<string, number>;
}

/** Finds the likeliest curve of one family. */
export type EndlessFamily = (likelihood: Likelihood) => EndlessCurve;

const FLAT: EndlessCurve = {
  description: 'a constant rate',
  shape: { logDensity: () => 0, logMass: (from, to) => Math.log(to - from) },
  parameters: ({ found, span }) => ({ lambda: found / span }),
};

export function powerCurve(beta: number): EndlessCurve {
  const logBeta = Math.log(beta);
  return {
    description: 'a power law',
    shape: {
      logDensity: (time) => logBeta + (beta - 1) * Math.log(time),
      logMass: (from, to) => beta * Math.log(to) + logComplement(beta * Math.log(from / to)),
    },
    parameters: ({ found, span }) => ({ lambda: found / span ** beta, beta }),
  };
}

function logarithmicCurve(b: number): EndlessCurve {
  return {
    description: 'a logarithmic curve',
    shape: {
      logDensity: (time) => -Math.log(1 / b + time),
      logMass: (from, to) => Math.log(Math.log1p((to - from) / (1 / b + from))),
    },
    parameters: ({ found, span }) => ({ a: found / Math.log1p(b), b: b / span }),
  };
}

function risingCurve(growth: number): EndlessCurve {
  return {
    description: 'a rate that rises exponentially',
    shape: {
      logDensity: (time) => growth * (time - 1),
      logMass: (from, to) => growth * (to - 1) + logComplement(growth * (from - to)) - Math.log(growth),
    },
    parameters: ({ found, span }) => ({
      initialRate: (found * growth) / Math.expm1(growth) / span,
      growth: growth / span,
    }),
  };
}

/** A family with one positive parameter, searched on its log. Several models share a limit, so the answer is kept. */
function family(curve: (parameter: number) => EndlessCurve, logGrid: number[], atZero?: EndlessCurve): EndlessFamily {
  const known = new WeakMap<Likelihood, EndlessCurve>();
  const search = (likelihood: Likelihood): EndlessCurve => {
    const peak = maximiseOnGrid((log) => likelihood.quickly(curve(Math.exp(log)).shape), logGrid);
    const isAtZero = atZero && likelihood.quickly(atZero.shape) >= peak.value - levelWithin(likelihood.places);
    return isAtZero ? atZero : curve(Math.exp(peak.at));
  };
  return (likelihood) => {
    const best = known.get(likelihood) ?? search(likelihood);
    known.set(likelihood, best);
    return best;
  };
}

export const constantRate: EndlessFamily = () => FLAT;
export const powerLaw = family(powerCurve, evenlySpaced(-24, 24, 13));
export const logarithmic = family(logarithmicCurve, [-14, -8, ...evenlySpaced(-4, 20, 17), 25, 35, 60, 120, 300], FLAT);
export const logLinear = family(risingCurve, evenlySpaced(-14, 22, 13), FLAT);

export function endlessEstimate(curve: EndlessCurve, likelihood: Likelihood, sample: Sample): Estimate {
  return {
    status: 'converged',
    observations: likelihood.observations,
    parameters: curve.parameters(sample),
    logLikelihood: likelihood.of(curve.shape),
    process: poissonProcess(curve.shape, sample.found),
  };
}

interface EndlessModel extends Needs {
  name: string;
  family: EndlessFamily;
}

/** Where every defect is at one end of the history, a curve that bends can always bend further. */
function isAllAtOneEnd({ periods, times, found }: Sample, { observations }: Likelihood): boolean {
  return observations === 'times' ? times?.[0] === 1 : periods.counts[0] === found || periods.counts.at(-1) === found;
}

export function endlessModel(model: EndlessModel): GrowthModel {
  const { name, parameterCount } = model;
  return {
    name,
    parameterCount,
    fit(sample) {
      const likelihood = chooseLikelihood(sample, model);
      if ('status' in likelihood) return likelihood;
      const curve = model.family(likelihood);
      if (parameterCount === 1) return endlessEstimate(curve, likelihood, sample);
      if (curve === FLAT) {
        const reason =
          'The rate is not falling: the fit keeps improving as the curve straightens, towards a constant rate.';
        return { ...endlessEstimate(curve, likelihood, sample), status: 'no-maximum', reason };
      }
      if (isAllAtOneEnd(sample, likelihood))
        return notApplicable('Every defect is at one end of the history, so there is no rate to follow.');
      return endlessEstimate(curve, likelihood, sample);
    },
  };
}
