// How often each model's 90% interval holds the true number of defects left, on data simulated from that model.
//   node bench/fit-coverage.mjs
import { analyze } from 'faultcast';
import { gamma } from '../dist/src/core/distributions/gamma.js';
import { poissonQuantile } from '../dist/src/core/distributions/poisson.js';
import { truncatedNormal } from '../dist/src/core/distributions/truncated-normal.js';
import { normalQuantile } from '../dist/src/core/numerics/normal.js';
import { seededRandom } from '../dist/src/core/numerics/random.js';

const RUNS = 1000;
const TOTALS = [30, 200];
const SHARE_FOUND = 0.85;

const hazardAt = (p) => -Math.log1p(-p);
const logit = (p) => Math.log(p / (1 - p));
const above = (cut, p) => cut + (1 - cut) * p;

const QUANTILES = {
  'jelinski-moranda': hazardAt,
  'goel-okumoto': hazardAt,
  rayleigh: (p) => Math.sqrt(hazardAt(p)),
  'delayed-s': gamma(2, 1).quantile,
  'inflection-s': (p) => logit(above(0.1, p)) - logit(0.1),
  pareto: (p) => Math.expm1(hazardAt(p) / 2),
  gompertz: (p) => Math.log1p(5 * hazardAt(p)),
  'truncated-gumbel': (p) => Math.log(Math.log(0.1) / Math.log(above(0.1, p))),
  'truncated-normal': truncatedNormal(1, 1).quantile,
  weibull: (p) => hazardAt(p) ** (1 / 1.5),
  gamma: gamma(3, 1).quantile,
  lognormal: (p) => Math.exp(normalQuantile(p)),
  'log-logistic': (p) => Math.exp(logit(p) / 2),
  frechet: (p) => (-Math.log(p)) ** -0.5,
};

const random = seededRandom(1);

function simulate(model, meanTotal) {
  const total = model === 'jelinski-moranda' ? meanTotal : poissonQuantile(meanTotal, random());
  const shares = Array.from({ length: total }, random).filter((share) => share < SHARE_FOUND);
  const times = shares.map(QUANTILES[model]).sort((a, b) => a - b);
  const intervals = times.map((time, index) => time - (times[index - 1] ?? 0));
  const history = { kind: 'intervals', intervals, quietTail: QUANTILES[model](SHARE_FOUND) - times.at(-1) };
  return { left: total - times.length, interval: analyze(history, { models: [model] }).fits[0].remainingInterval };
}

function coverage(model, meanTotal) {
  const given = Array.from({ length: RUNS }, () => simulate(model, meanTotal)).filter(({ interval }) => interval);
  const held = given.filter(({ left, interval: { lower, upper } }) => lower <= left && left <= (upper ?? Infinity));
  return `${((100 * held.length) / given.length).toFixed(1)}% of ${given.length}`.padStart(18);
}

console.log('model'.padEnd(18) + TOTALS.map((total) => `${total} defects`.padStart(18)).join(''));
for (const model of Object.keys(QUANTILES))
  console.log(model.padEnd(18) + TOTALS.map((total) => coverage(model, total)).join(''));
