import { inputsOf, knotRates, logRateIn } from '../../dist/src/core/forecast/model.js';
import { areaUnder } from '../../dist/src/core/forecast/rate-curve.js';
import { sum } from '../../dist/src/core/numerics/arithmetic.js';
import { seededRandom } from '../../dist/src/core/numerics/random.js';
import { firstInteger } from '../../dist/src/core/numerics/roots.js';

/** The likelihood is summed over these scenarios, each with its logistic density. */
const GRID = Array.from({ length: 19 }, (_, step) => (step - 9) * 0.8);
const LOG_DENSITIES = GRID.map((scenario) => -2 * Math.log(Math.cosh(scenario / 2)));

/** A larger count is treated as if it were about this precise, so that it cannot fall between two scenarios. */
const SHARPEST_COUNT = 50;

const STEPS = 2500;
const BATCH = 64;
const STEP_SIZE = 0.04;

/** No single example, such as the eve of a bulk import, may pull harder than this. */
const STEEPEST = 15;

const PARTS = ['median', 'below', 'above'];

/** The central 99% of each feature. */
function rangesOf(examples) {
  return examples[0].values.map((_, feature) => {
    const sorted = Float64Array.from(examples, ({ values }) => values[feature]).sort();
    return [0.005, 0.995].map((level) => sorted[Math.floor(level * sorted.length)]);
  });
}

/** The defects expected in a window are a weighted sum of the rates at the knots. */
function knotShares(knots, { from, to }) {
  return knots
    .map((_, knot) => ({
      knot,
      share: areaUnder({ knots, rates: knots.map((_, each) => +(each === knot)) }, from, to),
    }))
    .filter(({ share }) => share > 0);
}

/** The slope of an example's log-likelihood along the logarithm of each rate, by knot and scenario. */
function rateSlopes(rates, windows) {
  const slopes = rates.map(() => GRID.map(() => 0));
  const [means, likelihoods] = [new Float64Array(GRID.length), new Float64Array(GRID.length)];
  for (const { shares, count, weight } of windows) {
    const sharpness = SHARPEST_COUNT / (SHARPEST_COUNT + count);
    let [best, total] = [-Infinity, 0];
    for (let at = 0; at < GRID.length; at++) {
      means[at] = 0;
      for (const { knot, share } of shares) means[at] += share * rates[knot][at];
      likelihoods[at] = LOG_DENSITIES[at] + sharpness * (count * Math.log(means[at]) - means[at]);
      best = Math.max(best, likelihoods[at]);
    }
    for (let at = 0; at < GRID.length; at++) total += likelihoods[at] = Math.exp(likelihoods[at] - best);
    for (let at = 0; at < GRID.length; at++) {
      const alongMean = ((weight * likelihoods[at]) / total) * sharpness * (count / means[at] - 1);
      for (const { knot, share } of shares) slopes[knot][at] += alongMean * share * rates[knot][at];
    }
  }
  return slopes;
}

/** The slope of an example's log-likelihood along the weighted sum of each row of weights. */
function rowSlopes(model, { inputs, level, windows }) {
  const atKnots = knotRates(model, inputs);
  const rates = atKnots.map((rate) => GRID.map((scenario) => Math.exp(level + logRateIn(rate, scenario))));
  const slopes = rateSlopes(rates, windows).flatMap((byScenario, knot) => {
    let [median, below, above] = [0, 0, 0];
    GRID.forEach((scenario, at) => {
      median += byScenario[at];
      if (scenario < 0) below += byScenario[at] * scenario;
      else above += byScenario[at] * scenario;
    });
    return [median, below * softplusSlope(atKnots[knot].below), above * softplusSlope(atKnots[knot].above)];
  });
  const damping = Math.min(1, STEEPEST / Math.hypot(...slopes));
  return slopes.map((slope) => damping * slope);
}

const softplusSlope = (value) => -Math.expm1(-value);

/**
 * Pulls each feature's weight towards 0, and towards its weight at the knots on either side. The constants of the
 * spreads are held to their neighbours by `stiffness`: where data are thin, one could otherwise shrink to nothing.
 */
function penaltyGradient(rows, { shrinkage, smoothing, stiffness }) {
  return rows.map((row, at) => {
    const neighbours = [rows[at - PARTS.length], rows[at + PARTS.length]].filter(Boolean);
    const isSpread = PARTS[at % PARTS.length] !== 'median';
    return row.map((weight, column) => {
      const gap = sum(neighbours.map((other) => other[column] - weight));
      if (column === 0) return isSpread ? stiffness * gap : 0;
      return smoothing * gap - shrinkage * weight;
    });
  });
}

/** Makes the medians of the first knots move as one, and by their constants alone. */
function keepPlain(gradient, knots) {
  const medians = Array.from({ length: knots }, (_, knot) => gradient[knot * PARTS.length]);
  const slope = sum(medians.map(([constant]) => constant));
  for (const row of medians) row.fill(0).fill(slope, 0, 1);
}

const zerosLike = (rows) => rows.map((row) => row.map(() => 0));

/** Adam (Kingma and Ba), climbing. Returns the function that takes one step. */
function adam(rows) {
  const [means, squares] = [zerosLike(rows), zerosLike(rows)];
  let steps = 0;
  return (slopeRows, stepSize) => {
    steps += 1;
    const size = (stepSize * Math.sqrt(1 - 0.999 ** steps)) / (1 - 0.9 ** steps);
    slopeRows.forEach((slopes, at) =>
      slopes.forEach((slope, column) => {
        means[at][column] += 0.1 * (slope - means[at][column]);
        squares[at][column] += 0.001 * (slope ** 2 - squares[at][column]);
        rows[at][column] += (size * means[at][column]) / (Math.sqrt(squares[at][column]) + 1e-8);
      }),
    );
  };
}

/** Draws an item with a chance in proportion to its weight. */
function sampler(items, random) {
  let total = 0;
  const limits = items.map(({ weight }) => (total += weight));
  return () => {
    const drawn = random() * total;
    return items[firstInteger((index) => (limits[index] ?? Infinity) >= drawn)];
  };
}

/**
 * The model with the highest penalised likelihood of the counts that followed the examples. At the first `plainKnots`
 * the median takes no features: it is one fixed multiple of the recent rate.
 */
export function fitModel(examples, { times, plainKnots, ...penalties }) {
  const ranges = rangesOf(examples);
  const zeros = () => new Array(1 + ranges.length).fill(0);
  const model = { ranges, knots: times.map((time) => ({ time, median: zeros(), below: zeros(), above: zeros() })) };
  const rows = model.knots.flatMap((knot) => PARTS.map((part) => knot[part]));
  const prepared = examples.map(({ values, level, weight, windows }) => ({
    inputs: inputsOf(ranges, values),
    level,
    weight,
    windows: windows.map((window) => ({
      count: window.count,
      weight: window.weight,
      shares: knotShares(times, window),
    })),
  }));
  const draw = sampler(prepared, seededRandom(1));
  const climb = adam(rows);
  for (let step = 0; step < STEPS; step++) {
    const gradient = penaltyGradient(rows, penalties);
    for (const example of Array.from({ length: BATCH }, draw)) {
      rowSlopes(model, example).forEach((slope, row) =>
        example.inputs.forEach((input, column) => (gradient[row][column] += (slope * input) / BATCH)),
      );
    }
    keepPlain(gradient, plainKnots);
    climb(gradient, STEP_SIZE * (1 - step / STEPS));
  }
  return model;
}
