import { mixedPoisson } from '../../dist/src/core/forecast/count-distribution.js';
import { growthFan } from '../../dist/src/core/forecast/growth-forecast.js';
import { growthWeightFeatures, learnedFan } from '../../dist/src/core/forecast/learned-forecast.js';
import { posteriorFor } from '../../dist/src/core/forecast/outlook.js';
import { areaUnder } from '../../dist/src/core/forecast/rate-curve.js';
import { curveIn } from '../../dist/src/core/forecast/rate-fan.js';
import { levelOf, SCENARIOS } from '../../dist/src/core/forecast/scenarios.js';
import { sum } from '../../dist/src/core/numerics/arithmetic.js';
import { fitNetwork, sampler } from './fit.mjs';

function likelihoodsOf(fan, windows) {
  const curves = SCENARIOS.map((scenario) => curveIn(fan, scenario));
  return windows.map(({ from, to, count }) => {
    const { probabilityAtMost } = mixedPoisson(curves.map((curve) => areaUnder(curve, from, to)));
    return Math.max(1e-9, probabilityAtMost(count) - probabilityAtMost(count - 1));
  });
}

/** A sample of the examples, with how well the growth curves fitted each and how well they then forecast it. */
export function withGrowthCurves(examples, count, random) {
  return Array.from({ length: count }, sampler(examples, random)).flatMap((example) => {
    const { situate, windows, group } = example;
    const situation = situate();
    const posterior = posteriorFor(situation);
    if (!posterior) return [];
    const byCurves = likelihoodsOf(growthFan(posterior, situation.arrivals.end - situation.arrivals.start), windows);
    return { example, group, weight: 1, values: growthWeightFeatures(posterior, situation), byCurves };
  });
}

function slopesOf([logOdds], { example: { windows }, byCurves, byTrend }) {
  const prior = levelOf(logOdds);
  const gains = windows.map(({ weight }, at) => {
    const posterior = (prior * byCurves[at]) / (prior * byCurves[at] + (1 - prior) * byTrend[at]);
    return weight * (posterior - prior);
  });
  return [sum(gains) / sum(windows.map(({ weight }) => weight))];
}

/** The weight that makes the mixture of the growth curves and the `learned` rate most likely to give what followed. */
export function fitGrowthWeight(trials, learned, settings) {
  const compared = trials.map((trial) => ({
    ...trial,
    byTrend: likelihoodsOf(learnedFan(trial.example, learned), trial.example.windows),
  }));
  return fitNetwork(compared, slopesOf, { ...settings, outputCount: 1 });
}
