/**
 * The share of the defects that is not yet found at a time. Testing began at 0, and now is 1. `progress` is about
 * -ln of the share that is not found by now, so that one prior serves every curve.
 */
export type Curve = (time: number, progress: number) => number;

export interface CurveModel {
  model: string;
  /** How much it weighs before any defect is seen. */
  prior: number;
  /** One for each value of the model's shape. */
  curves: Curve[];
}

const weibull =
  (shape: number): Curve =>
  (time, progress) =>
    Math.exp(-progress * time ** shape);

/** Tohma's model with many small tests: the testers' skill has risen evenly from `first` to 1, and now stays there. */
const hypergeometric =
  (first: number): Curve =>
  (time, progress) => {
    const past = Math.min(time, 1);
    const sensed = first * past + ((1 - first) * past ** 2) / 2 + time - past;
    return Math.exp((-progress * sensed * 2) / (1 + first));
  };

const delayedS: Curve = (time, progress) => {
  const x = time * (Math.sqrt(2 * progress) + 0.8 * progress);
  return (1 + x) * Math.exp(-x);
};

const gammaOfShapeThree: Curve = (time, progress) => {
  const x = time * (Math.cbrt(6 * progress) + 1.2 * progress);
  return (1 + x + x ** 2 / 2) * Math.exp(-x);
};

const logLogistic =
  (shape: number): Curve =>
  (time, progress) =>
    1 / (1 + Math.expm1(progress) * time ** shape);

const pareto =
  (shape: number): Curve =>
  (time, progress) =>
    (1 + Math.expm1(progress / shape) * time) ** -shape;

/** No end is in sight: only differences matter. */
const constantRate: Curve = (time) => 1 - time * 1e-4;

/** With its total unknown, Jelinski-Moranda forecasts as Goel-Okumoto does, so it stands for both. */
export const CURVE_MODELS: CurveModel[] = [
  { model: 'jelinski-moranda', prior: 2, curves: [weibull(1)] },
  { model: 'rayleigh', prior: 1, curves: [weibull(2)] },
  { model: 'weibull', prior: 2, curves: [0.6, 0.8, 1.2, 1.45, 1.7, 2.6].map(weibull) },
  { model: 'hypergeometric', prior: 1, curves: [0.15, 0.5].map(hypergeometric) },
  { model: 'delayed-s', prior: 1, curves: [delayedS] },
  { model: 'gamma', prior: 0.5, curves: [gammaOfShapeThree] },
  { model: 'log-logistic', prior: 1, curves: [1.4, 2, 3].map(logLogistic) },
  { model: 'pareto', prior: 1.5, curves: [0.7, 1.7, 4].map(pareto) },
  { model: 'constant-rate', prior: 0.5, curves: [constantRate] },
];
