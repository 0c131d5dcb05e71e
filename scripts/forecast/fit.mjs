import { inputsOf } from '../../dist/src/core/forecast/network.js';
import { firstInteger } from '../../dist/src/core/numerics/roots.js';
import { seededRandom } from '../../dist/src/core/numerics/random.js';

const BATCH = 64;

/** The central 99.6% of each feature. */
function rangesOf(examples) {
  return examples[0].values.map((_, feature) => {
    const sorted = Float64Array.from(examples, ({ values }) => values[feature])
      .filter(Number.isFinite)
      .sort();
    return [0.002, 0.998].map((level) => sorted[Math.floor(level * sorted.length)]);
  });
}

/** Draws an item with a chance in proportion to its weight. */
export function sampler(items, random) {
  let total = 0;
  const limits = items.map(({ weight }) => (total += weight));
  return () => {
    const drawn = random() * total;
    return items[firstInteger((index) => (limits[index] ?? Infinity) >= drawn)];
  };
}

/** A row of weights, with its gradient and Adam's two running means. */
function rowOf(length, initial) {
  const zeros = () => new Float64Array(length);
  return { weights: zeros().map(initial), slopes: zeros(), means: zeros(), squares: zeros() };
}

function dot(weights, values) {
  let total = 0;
  for (let index = 0; index < weights.length; index++) total += weights[index] * values[index];
  return total;
}

function addScaled(target, source, factor, from = 0) {
  for (let index = from; index < target.length; index++) target[index] += factor * source[index];
}

/** Adam (Kingma and Ba), climbing. */
function climb({ weights, slopes, means, squares }, size) {
  for (let index = 0; index < weights.length; index++) {
    means[index] += 0.1 * (slopes[index] - means[index]);
    squares[index] += 0.005 * (slopes[index] ** 2 - squares[index]);
    weights[index] += (size * means[index]) / (Math.sqrt(squares[index]) + 1e-8);
  }
  slopes.fill(0);
}

/**
 * The network with the highest penalised likelihood. `slopesOf(outputs, example)` gives the slope of an example's
 * log-likelihood along each output. `decay` pulls every weight but the constants towards 0, and `penalise` may add
 * to the gradient of the output rows.
 */
export function fitNetwork(examples, slopesOf, { units, outputCount, steps, stepSize, decay, penalise }) {
  const random = seededRandom(1);
  const ranges = rangesOf(examples);
  const width = 1 + ranges.length;
  const hidden = Array.from({ length: units }, () => rowOf(width, () => (2 * random() - 1) * Math.sqrt(4 / width)));
  const outputs = Array.from({ length: outputCount }, () => rowOf(width + units, () => 0));
  const draw = sampler(
    examples.map((example) => ({ example, weight: example.weight, inputs: inputsOf(ranges, example.values) })),
    random,
  );
  const [values, pulls] = [new Float64Array(width + units), new Float64Array(width + units)];
  for (let step = 1; step <= steps; step++) {
    for (let drawn = 0; drawn < BATCH; drawn++) {
      const { example, inputs } = draw();
      values.set(inputs);
      hidden.forEach(({ weights }, unit) => (values[width + unit] = Math.tanh(dot(weights, values))));
      const slopes = slopesOf(
        outputs.map(({ weights }) => dot(weights, values)),
        example,
      );
      pulls.fill(0);
      outputs.forEach((row, output) => {
        if (slopes[output] === 0) return;
        addScaled(row.slopes, values, slopes[output] / BATCH);
        addScaled(pulls, row.weights, slopes[output] / BATCH, width);
      });
      hidden.forEach((row, unit) =>
        addScaled(row.slopes, values, pulls[width + unit] * (1 - values[width + unit] ** 2)),
      );
    }
    for (const row of [...hidden, ...outputs]) addScaled(row.slopes, row.weights, -decay, 1);
    penalise?.(outputs);
    const size = (stepSize * (1 - step / steps) * Math.sqrt(1 - 0.995 ** step)) / (1 - 0.9 ** step);
    for (const row of [...hidden, ...outputs]) climb(row, size);
  }
  const plain = (rows) => rows.map(({ weights }) => Array.from(weights));
  return { ranges, hidden: plain(hidden), outputs: plain(outputs) };
}
