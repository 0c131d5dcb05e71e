import { areaUnder } from '../../dist/src/core/forecast/rate-curve.js';
import { softplus } from '../../dist/src/core/numerics/arithmetic.js';
import { fitNetwork } from './fit.mjs';

/** The likelihood is summed over these scenarios, each with its logistic density. */
const [SIDE, STEP] = [12, 0.6];
const GRID = Array.from({ length: 2 * SIDE + 1 }, (_, at) => (at - SIDE) * STEP);
const LOG_DENSITIES = GRID.map((scenario) => -2 * Math.log(Math.cosh(scenario / 2)));

/** A larger count is treated as if it were about this precise, so that it cannot fall between two scenarios. */
const SHARPEST_COUNT = 150;

/** No single example, such as the eve of a bulk import, may pull harder than this. */
const STEEPEST = 15;

/** A knot's outputs: the median, and the spreads below and above it. */
const PARTS = 3;

/** The defects expected in a window are a weighted sum of the rates at the knots. */
function knotShares(knots, { from, to }) {
  const used = [...knots.keys()].filter((knot) => knots[knot] !== null);
  const times = used.map((knot) => knots[knot]);
  return used
    .map((knot) => ({
      knot,
      share: areaUnder({ knots: times, rates: used.map((each) => +(each === knot)) }, from, to),
    }))
    .filter(({ share }) => share > 0);
}

const buffers = () => Array.from({ length: 16 }, () => new Float64Array(GRID.length));
const [rates, alongRates, [means, likelihoods]] = [buffers(), buffers(), buffers()];

function addWindowSlopes({ shares, count, weight }) {
  const sharpness = SHARPEST_COUNT / (SHARPEST_COUNT + count);
  let [best, total] = [-Infinity, 0];
  means.fill(0);
  for (const { knot, share } of shares) for (let at = 0; at < GRID.length; at++) means[at] += share * rates[knot][at];
  for (let at = 0; at < GRID.length; at++) {
    likelihoods[at] = LOG_DENSITIES[at] + sharpness * ((count && count * Math.log(means[at])) - means[at]);
    best = Math.max(best, likelihoods[at]);
  }
  for (let at = 0; at < GRID.length; at++) total += likelihoods[at] = Math.exp(likelihoods[at] - best);
  for (let at = 0; at < GRID.length; at++) likelihoods[at] *= (weight / total) * sharpness * (count / means[at] - 1);
  for (const { knot, share } of shares) {
    for (let at = 0; at < GRID.length; at++) alongRates[knot][at] += likelihoods[at] * share * rates[knot][at];
  }
}

/** The slope, along each output, of the log-likelihood of the counts that followed an example. */
function slopesOf(outputs, example) {
  const { level, knots } = example;
  example.shared ??= example.windows.map((window) => ({ ...window, shares: knotShares(knots, window) }));
  knots.forEach((_, knot) => {
    const [below, above] = [1, 2].map((part) => Math.exp(STEP * softplus(outputs[PARTS * knot + part])));
    rates[knot][SIDE] = Math.exp(level + outputs[PARTS * knot]);
    for (let step = 1; step <= SIDE; step++) {
      rates[knot][SIDE - step] = rates[knot][SIDE - step + 1] / below;
      rates[knot][SIDE + step] = rates[knot][SIDE + step - 1] * above;
    }
    alongRates[knot].fill(0);
  });
  example.shared.forEach(addWindowSlopes);
  const slopes = outputs.map(() => 0);
  knots.forEach((_, knot) => {
    for (let at = 0; at < GRID.length; at++) {
      slopes[PARTS * knot] += alongRates[knot][at];
      slopes[PARTS * knot + (at < SIDE ? 1 : 2)] += alongRates[knot][at] * GRID[at];
    }
    for (const part of [1, 2]) slopes[PARTS * knot + part] /= 1 + Math.exp(-outputs[PARTS * knot + part]);
  });
  const damping = Math.min(1, STEEPEST / Math.hypot(...slopes));
  return slopes.map((slope) => damping * slope);
}

/**
 * Pulls each weight towards that at the next knot, by `smoothing`. The constants of the spreads are held by
 * `stiffness`: where data are thin, one could otherwise shrink to nothing.
 */
function smooth(rows, { smoothing, stiffness }) {
  rows.slice(PARTS).forEach((later, at) => {
    const earlier = rows[at];
    for (let column = 0; column < later.weights.length; column++) {
      const strength = column > 0 ? smoothing : at % PARTS > 0 ? stiffness : 0;
      const pull = strength * (later.weights[column] - earlier.weights[column]);
      earlier.slopes[column] += pull;
      later.slopes[column] -= pull;
    }
  });
}

export function fitRate(examples, settings) {
  const penalise = (rows) => smooth(rows, settings);
  return fitNetwork(examples, slopesOf, { ...settings, outputCount: PARTS * examples[0].knots.length, penalise });
}
