import { runningTotals, sum } from '../../../src/core/numerics/arithmetic.js';
import { logWays } from '../../../src/core/distributions/binomial.js';
import { maximise, maximiseSimplex } from '../../../src/core/numerics/optimise.js';
import { seededRandom } from '../../../src/core/numerics/random.js';
import { expectNear, fitOf } from './support.js';

const indices = (count: number) => [...Array(count).keys()];

// Intervals at their expected lengths satisfy the likelihood equations at the true parameters.
describe('jelinski-moranda', () => {
  const intervals = indices(30).map((found) => 1 / (0.01 * (40 - found)));
  const fit = fitOf('jelinski-moranda', { kind: 'intervals', intervals }, { horizon: 50, targetMtbf: 40 });

  it('recovers N and k', () => {
    expectNear(fit.total, 40);
    expectNear(fit.parameters.k, 0.01);
  });

  it("predicts by Musa's formulas", () => {
    const firstMtbf = 1 / (0.01 * 40);
    expectNear(fit.predictions.mtbf, 10);
    expectNear(fit.predictions.missionReliability, Math.exp(-5), 1e-5);
    expectNear(fit.predictions.toTargetMtbf.defects, 40 * firstMtbf * (1 / 10 - 1 / 40));
    expectNear(fit.predictions.toTargetMtbf.time, 40 * firstMtbf * Math.log(40 / 10));
    expectNear((1 - Math.exp(-0.01 * fit.predictions.timeToFindAll)) ** 10, 0.95);
  });

  it('ends its interval where the profile has fallen by half of chi-square', () => {
    for (const left of Object.values(fit.remainingInterval)) {
      const at = (k) =>
        sum(intervals.map((x, found) => Math.log(k * (30 + left - found)) - k * (30 + left - found) * x));
      expect(fit.logLikelihood - maximise(at, 0, 1).value).toBeCloseTo(2.705543 / 2, 5);
    }
  });

  it('maximises the binomial likelihood on counts', () => {
    const [counts, lengths] = [
      [14, 20, 6, 7, 1],
      [1, 2, 1, 3, 1],
    ];
    const before = [0, ...runningTotals(counts)];
    const binomial = ([N, k]) =>
      sum(
        counts.map(
          (count, i) =>
            logWays(N - before[i], count) +
            count * Math.log(1 - Math.exp(-k * lengths[i])) -
            (N - before[i + 1]) * k * lengths[i],
        ),
      );
    const best = maximiseSimplex(binomial, [60, 0.3], 0.1);
    const onCounts = fitOf('jelinski-moranda', { kind: 'counts', counts, lengths });
    expect(onCounts.logLikelihood).toBeCloseTo(best.value, 6);
    expectNear(onCounts.total, best.at[0], 1e-4);
  });
});

describe('schick-wolverton', () => {
  const intervals = indices(30).map((found) => Math.sqrt(2 / (0.01 * (50 - found))));
  const fit = fitOf('schick-wolverton', { kind: 'intervals', intervals }, { horizon: 20, missionTime: 2 });

  it('recovers N and k, and has Rayleigh intervals', () => {
    expectNear(fit.total, 50);
    expectNear(fit.parameters.k, 0.01);
    expectNear(fit.logLikelihood, sum(intervals.map((x) => Math.log(2 / x) - 1)));
    expectNear(fit.predictions.mtbf, Math.sqrt(Math.PI / (2 * 0.2)));
    expectNear(fit.predictions.missionReliability, Math.exp((-0.2 * 2 ** 2) / 2));
  });

  it('comes close to a simulation of the defects left', () => {
    const random = seededRandom(3);
    const futures = indices(4000).map(() =>
      runningTotals(indices(20).map((found) => Math.sqrt((-2 * Math.log(random())) / (0.01 * (20 - found))))),
    );
    expectNear(fit.predictions.timeToFindAll, futures.map((times) => times.at(-1)).sort((a, b) => a - b)[3800], 0.02);
    expectNear(fit.predictions.expectedNext, futures.flat().filter((time) => time <= 20).length / 4000, 0.06);
  });

  it('keeps its total but has no likelihood when an interval is 0', () => {
    const tied = fitOf('schick-wolverton', { kind: 'intervals', intervals: intervals.with(3, 0) });
    expect(tied).toMatchObject({ status: 'converged', logLikelihood: null, aic: null, total: expect.any(Number) });
  });
});

describe('geometric', () => {
  it('recovers D and phi', () => {
    const intervals = indices(30).map((found) => 1 / (2 * 0.9 ** found));
    const { parameters, logLikelihood, predictions, total } = fitOf('geometric', { kind: 'intervals', intervals });
    expectNear(parameters.D, 2);
    expectNear(parameters.phi, 0.9);
    expectNear(logLikelihood, sum(intervals.map((x) => -Math.log(x) - 1)));
    expectNear(predictions.intensity, 2 * 0.9 ** 30);
    expect(total).toBeNull();
  });
});

describe('hypergeometric', () => {
  function countsFor(shares: number[]) {
    let left = 1e6;
    return shares.map((share) => {
      const count = Math.round(left * share);
      left -= count;
      return count;
    });
  }

  it('recovers a linear learning curve, with effort as the weight of each test', () => {
    const effort = [2, 5, 3, 1, 4, 4, 6, 2, 3, 5, 1, 2];
    const counts = countsFor(effort.map((hours, index) => hours * (0.004 * (index + 1) + 0.01)));
    const { status, parameters } = fitOf('hypergeometric', { kind: 'counts', counts, effort });
    expect(status).toBe('converged');
    for (const [name, value] of Object.entries({ N: 1e6, a: 0.004, b: 0.01 }))
      expectNear(parameters[name], value, 1e-3);
  });

  it('recovers a logistic learning curve', () => {
    const counts = countsFor(indices(25).map((index) => 0.15 / (1 + Math.exp(-0.5 * (index + 1 - 8)))));
    const { parameters } = fitOf('hypergeometric-logistic', { kind: 'counts', counts });
    for (const [name, value] of Object.entries({ N: 1e6, ceiling: 0.15, a: 0.5, midpoint: 8 }))
      expectNear(parameters[name], value, 1e-3);
  });

  it('is not trapped where the first test senses every defect', () => {
    // The least sum of squares, by a simplex search from many random starts.
    expect(fitOf('hypergeometric', { kind: 'counts', counts: [94, 1, 3, 0, 2] }).sumOfSquares).toBeCloseTo(8.586, 2);
  });
});
