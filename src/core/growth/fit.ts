import { finiteOrNull } from '../numerics/arithmetic.js';
import { normalQuantile } from '../numerics/normal.js';
import { estimateModel } from './estimate.js';
import { type GoodnessOfFit, goodnessOfFit } from './goodness-of-fit.js';
import { type Estimate, type FitStatus, type GrowthModel, LARGEST_TOTAL_RATIO, type Observations } from './model.js';
import type { Process } from './process.js';
import { predict, type Predictions, type Questions } from './predictions.js';
import type { Sample } from './sample.js';

export interface Fit {
  model: string;
  status: FitStatus;
  /** In plain words, why the status is not `converged`, or what else to know of the fit. */
  reason: string | null;
  /** Where the fit is a limit of the model, these are the limiting model's. */
  parameters: Record<string, number>;
  observations: Observations | null;
  /** The supremum, where there is no maximum. */
  logLikelihood: number | null;
  aic: number | null;
  bic: number | null;
  /** Of the cumulative counts, for a model fitted by least squares. */
  sumOfSquares: number | null;
  goodnessOfFit: GoodnessOfFit | null;
  /** Null where the model or the data give no finite total. */
  total: number | null;
  remaining: number | null;
  /** By profile likelihood, where there is a total. `upper` is null where the data set no limit. */
  remainingInterval: { lower: number; upper: number | null } | null;
  predictions: Predictions | null;
  /** Cumulative defects at each of the analysis's `curveTimes`. It stops early if it runs out of all proportion. */
  curve: number[];
}

const CURVE_DIGITS = 6;
const NO_UPPER_LIMIT = 'An endless total fits about as well, so this total says little.';

function intervalOf(
  { remaining, remainingBounds }: Estimate,
  found: number,
  confidence: number,
): Fit['remainingInterval'] {
  if (remaining === undefined || !remainingBounds) return null;
  const [lower, upper] = remainingBounds(normalQuantile((1 - confidence) / 2) ** 2 / 2);
  return {
    lower: Math.min(lower, remaining),
    upper: upper < LARGEST_TOTAL_RATIO * found ? Math.max(upper, remaining) : null,
  };
}

function curveOf(process: Process, { span, found }: Sample, times: number[]): number[] {
  const atEnd = process.foundBy(1);
  const values = times.map((time) =>
    time < span ? process.foundBy(time / span) : atEnd + process.newWithin(time / span - 1),
  );
  const firstWild = values.findIndex((value) => !(value <= LARGEST_TOTAL_RATIO * found));
  return values.slice(0, firstWild < 0 ? undefined : firstWild).map((value) => Number(value.toPrecision(CURVE_DIGITS)));
}

export function fitModel(model: GrowthModel, sample: Sample | null, questions: Questions, curveTimes: number[]): Fit {
  const estimate = estimateModel(model, sample);
  const blank: Fit = {
    model: model.name,
    status: estimate.status,
    reason: estimate.reason ?? null,
    parameters: {},
    observations: null,
    logLikelihood: null,
    aic: null,
    bic: null,
    sumOfSquares: null,
    goodnessOfFit: null,
    total: null,
    remaining: null,
    remainingInterval: null,
    predictions: null,
    curve: [],
  };
  if (!sample || estimate.status === 'not-applicable') return blank;
  const { logLikelihood = NaN, process } = estimate;
  const remainingInterval = intervalOf(estimate, sample.found, questions.confidence);
  return {
    ...blank,
    reason: estimate.reason ?? (remainingInterval?.upper === null ? NO_UPPER_LIMIT : null),
    parameters: Object.fromEntries(Object.entries(estimate.parameters).filter(([, value]) => Number.isFinite(value))),
    observations: estimate.observations,
    logLikelihood: finiteOrNull(logLikelihood),
    aic: finiteOrNull(2 * model.parameterCount - 2 * logLikelihood),
    bic: finiteOrNull(Math.log(sample.found) * model.parameterCount - 2 * logLikelihood),
    sumOfSquares: estimate.sumOfSquares ?? null,
    goodnessOfFit: goodnessOfFit(process, sample, model.parameterCount),
    total: estimate.total ?? null,
    remaining: estimate.remaining ?? null,
    remainingInterval,
    predictions: predict(process, sample.span, questions),
    curve: curveOf(process, sample, curveTimes),
  };
}
