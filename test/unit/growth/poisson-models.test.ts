import { sum } from '../../../src/core/numerics/arithmetic.js';
import { logFactorial } from '../../../src/core/numerics/gamma.js';
import { maximiseSimplex } from '../../../src/core/numerics/optimise.js';
import { seededRandom } from '../../../src/core/numerics/random.js';
import { END, expectNear, fitOf, intervalsOf, LAWS, simulate, TRUE_PARAMETERS } from './support.js';

const CHI_SQUARE_90 = 2.705543;
const LENGTHS = [2, 3, 5, 10, 10, 5, 15, 20, 30];
const EDGES = [0, 2, 5, 10, 20, 30, 35, 50, 70, 100];

/** A plain search over the textbook parameters, from the true ones. */
function bestOver(model: string, score) {
  const names = Object.keys(TRUE_PARAMETERS[model]);
  const lawAt = (logs) => LAWS[model](Object.fromEntries(names.map((name, index) => [name, Math.exp(logs[index])])));
  return maximiseSimplex(
    (logs) => score(lawAt(logs)),
    Object.values<number>(TRUE_PARAMETERS[model]).map(Math.log),
    0.1,
    1e-9,
  ).value;
}

describe.each(Object.keys(LAWS))('%s', (model) => {
  const { times } = simulate(model, 300, seededRandom(11));
  const found = times.length;
  const fit = fitOf(model, intervalsOf(times, END), { horizon: 20, missionTime: 2, targetMtbf: 50 });
  const { N } = fit.parameters;
  const law = LAWS[model](fit.parameters);
  const ofTimes = ({ cdf, density }, total = found / cdf(END)) =>
    sum(times.map((t) => Math.log(total * density(t)))) - total * cdf(END);

  it('reports parameters that give its log-likelihood, which no other search beats', () => {
    expect(fit.status).toBe('converged');
    expect(fit.logLikelihood).toBeCloseTo(ofTimes(law, N), 6);
    expect(fit.logLikelihood).toBeCloseTo(bestOver(model, ofTimes), 5);
  });

  it('does the same on unequal periods', () => {
    const counts = LENGTHS.map((_, index) => times.filter((t) => t > EDGES[index] && t <= EDGES[index + 1]).length);
    const ofCounts = ({ cdf }, total = found / cdf(END)) =>
      sum(counts.map((k, i) => (k ? k * Math.log(total * (cdf(EDGES[i + 1]) - cdf(EDGES[i]))) - logFactorial(k) : 0))) -
      total * cdf(END);
    const { logLikelihood, parameters } = fitOf(model, { kind: 'counts', counts, lengths: LENGTHS });
    expect(logLikelihood).toBeCloseTo(ofCounts(LAWS[model](parameters), parameters.N), 6);
    expect(logLikelihood).toBeCloseTo(bestOver(model, ofCounts), 5);
  });

  it('ends its interval where the likelihood ratio is the 90% point of chi-square', () => {
    for (const left of Object.values(fit.remainingInterval).filter((end) => end > 0)) {
      const total = found + left;
      const split = (share) =>
        found * Math.log((total * share) / found) + left * Math.log((total * (1 - share)) / left);
      const best = bestOver(model, (rival) => ofTimes(rival) + split(rival.cdf(END)));
      expect(2 * (fit.logLikelihood - best)).toBeCloseTo(CHI_SQUARE_90, 1);
    }
    expect(fit.remainingInterval.upper).toBeGreaterThan(fit.remaining);
  });

  it('predicts what its curve implies', () => {
    const { intensity, expectedNext, missionReliability, medianTimeToNext, timeToFindAll, toTargetMtbf } =
      fit.predictions;
    const within = (time) => N * (law.cdf(END + time) - law.cdf(END));
    expectNear(fit.remaining, N - found);
    expectNear(intensity, N * law.density(END));
    expectNear(expectedNext, within(20));
    expectNear(missionReliability, Math.exp(-within(2)));
    expectNear(within(medianTimeToNext), Math.LN2);
    expectNear(Math.exp(within(timeToFindAll) - fit.remaining), 0.95);
    expectNear(N * law.density(END + toTargetMtbf.time), 1 / 50);
    expectNear(toTargetMtbf.defects, within(toTargetMtbf.time));
    expectNear(fit.curve[20], N * law.cdf(END / 2), 1e-5);
    expectNear(fit.curve.at(-1), N * law.cdf(1.25 * END), 1e-5);
  });

  it('recovers the parameters of a long simulated history, with the exact log-likelihood', () => {
    const long = simulate(model, 6000, seededRandom(12)).times;
    const { parameters, logLikelihood } = fitOf(model, intervalsOf(long, END));
    for (const [name, value] of Object.entries<number>({ N: 6000, ...TRUE_PARAMETERS[model] }))
      expectNear(parameters[name], value, 0.15);
    const ofLong = ({ cdf, density }) =>
      sum(long.map((t) => Math.log((long.length * density(t)) / cdf(END)))) - long.length;
    expect(logLikelihood).toBeCloseTo(ofLong(LAWS[model](parameters)), 5);
    // The plain search is slow on this many, so it checks the condensed one for a single model.
    if (model === 'frechet') expect(logLikelihood).toBeCloseTo(bestOver(model, ofLong), 3);
  });
});

describe('models without a total', () => {
  const times = [5, 40, 43, 175, 389, 712, 747, 795, 1299, 1478];
  const history = intervalsOf(times, 1500);

  it('give the closed forms of the constant rate and the power law', () => {
    const constant = fitOf('constant-rate', history);
    expectNear(constant.parameters.lambda, 10 / 1500);
    expectNear(constant.aic, 2 - 2 * (10 * Math.log(10 / 1500) - 10));
    expectNear(constant.bic, constant.aic - 2 + Math.log(10));
    const beta = 10 / sum(times.map((time) => Math.log(1500 / time)));
    const power = fitOf('power-law', history);
    expectNear(power.parameters.beta, beta);
    expectNear(power.parameters.lambda, 10 / 1500 ** beta);
    expect(power).toMatchObject({
      status: 'converged',
      total: null,
      remaining: null,
      predictions: { timeToFindAll: null },
    });
  });

  it('solve the likelihood equations of musa-okumoto', () => {
    const { a, b } = fitOf('musa-okumoto', history).parameters;
    expectNear(a * Math.log1p(b * 1500), 10);
    expectNear(sum(times.map((time) => 1 / b / (1 + b * time))), (a * 1500) / (1 + b * 1500), 1e-5);
  });
});
