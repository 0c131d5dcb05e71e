import { exponential } from '../../../src/core/distributions/exponential.js';
import { gamma } from '../../../src/core/distributions/gamma.js';
import { lognormal } from '../../../src/core/distributions/lognormal.js';
import { normal } from '../../../src/core/distributions/normal.js';
import { poissonQuantile, poissonSurvival } from '../../../src/core/distributions/poisson.js';
import { rayleigh } from '../../../src/core/distributions/rayleigh.js';
import { truncatedNormal } from '../../../src/core/distributions/truncated-normal.js';
import { weibull } from '../../../src/core/distributions/weibull.js';
import { betaCdf, betaQuantile, betaSurvival } from '../../../src/core/numerics/beta.js';
import { gammaCdf, gammaQuantile, gammaSurvival } from '../../../src/core/numerics/gamma.js';
import { leastSquares } from '../../../src/core/numerics/least-squares.js';
import { normalCdf, normalQuantile } from '../../../src/core/numerics/normal.js';
import { maximise, maximiseFrom, maximiseOnGrid, maximiseSimplex } from '../../../src/core/numerics/optimise.js';
import { integrate, integrateToInfinity } from '../../../src/core/numerics/quadrature.js';
import { seededRandom } from '../../../src/core/numerics/random.js';
import { findPositiveRoot, findRoot, firstInteger } from '../../../src/core/numerics/roots.js';
import { expectNear } from './support.js';

describe('special functions match SciPy', () => {
  it.each([
    ['normal cdf far out', normalCdf(-9), 1.1285884059538324e-19],
    ['normal cdf between knots', normalCdf(-1.03), 0.15150500278834367],
    ['normal quantile far out', normalQuantile(1e-20), -9.262340089798409],
    ['normal quantile', normalQuantile(0.975), 1.959963984540054],
    ['gamma cdf of a large shape', gammaCdf(1e5, 1e5), 0.5004205221103651],
    ['gamma upper tail', gammaSurvival(3, 60), 1.629586652937817e-23],
    ['gamma quantile', gammaQuantile(1000, 0.95), 1052.5771180823206],
    ['gamma quantile near 0', gammaQuantile(0.5, 1e-12), 7.853981633974466e-25],
    ['beta cdf of large shapes', betaCdf(1e5, 1e5, 0.499), 0.18554674455755774],
    ['beta upper tail', betaSurvival(2, 50, 0.7), 2.584432755690664e-25],
    ['beta quantile of a rare event', betaQuantile(3, 1e7, 0.95), 6.295791010045229e-7],
    ['Poisson upper tail', poissonSurvival(3, 40), 5.84499880109629e-32],
    ['Poisson quantile', poissonQuantile(1000, 0.95), 1052],
  ])('%s', (_, actual, expected) => expectNear(actual, expected, 1e-9));
});

describe.each([
  ['exponential', exponential(0.25), [0.118091638185, 0.527633447259, -15, 9.21034037198, 4, 16]],
  [
    'weibull',
    weibull(1.5, 8),
    [0.0912610933031, 0.20518004636, -20.5395959064, 13.9497721088, 7.22196234361, 24.0441782281],
  ],
  ['rayleigh', rayleigh(3), [0.202176886571, 0.393469340287, -200, 6.43789807887, 3.75994241195, 3.86283305885]],
  ['normal', normal(5, 2), [0.12098536226, 0.158655253931, -382.359442509, 7.56310313109, 5, 4]],
  [
    'truncated normal',
    truncatedNormal(1, 2),
    [0.17497025368, 0.77055116826, -439.060528194, 3.96435935688, 2.01832086767, 1.94470174279],
  ],
  [
    'lognormal',
    lognormal(1, 0.8),
    [0.164967887514, 0.549051515173, -9.81033565118, 7.57793892035, 3.74342137726, 12.5625690921],
  ],
  ['gamma', gamma(2.5, 0.5), [0.154180329804, 0.300014164121, -25.1333159035, 9.23635689978, 5, 10]],
])('the %s law', (_, law, expected) => {
  it('matches SciPy', () => {
    const actual = [law.density(3), law.cdf(3), law.logSurvival(60), law.quantile(0.9), law.mean, law.variance];
    actual.forEach((value, index) => expectNear(value, expected[index], 1e-9));
  });

  it('keeps the digits of a tiny tail on either side', () => {
    expectNear(law.cdf(law.quantile(1e-18)), 1e-18, 1e-9);
    expectNear(law.survival(law.upperQuantile(1e-18)), 1e-18, 1e-9);
  });
});

describe('solvers', () => {
  it('find roots, and say when there is none', () => {
    expectNear(
      findRoot((x) => x ** 3 - 2, 0, 100),
      Math.cbrt(2),
      1e-14,
    );
    expectNear(
      findPositiveRoot((x) => x - 1e-200),
      1e-200,
      1e-12,
    );
    expect([findPositiveRoot(() => 1), findPositiveRoot(() => -1)]).toEqual([0, Infinity]);
    expect(() => findRoot((x) => x * x + 1, -1, 1)).toThrow('No sign change');
    expect(firstInteger((count) => count * count > 1e6)).toBe(1001);
  });

  it('find a maximum inside a range or at its end', () => {
    const hump = (x) => Math.log(x) - x / 3;
    expectNear(maximise(hump, 0, 20).at, 3);
    expectNear(maximiseFrom(hump, 500, 0.1, [0.1, 1000]).at, 3);
    expect(maximiseFrom(hump, 1, 0.1, [0.1, 2]).at).toBe(2);
    expectNear(maximiseOnGrid((x) => x * Math.sin(x), [0, 2, 4, 6, 8, 10]).at, 7.9786657);
  });

  it("climb Rosenbrock's valley", () => {
    const { at } = maximiseSimplex(([x, y]) => -((1 - x) ** 2) - 100 * (y - x * x) ** 2, [-1.2, 1]);
    at.forEach((value) => expectNear(value, 1, 1e-4));
  });

  it('fit the other parameters when one is held at a bound', () => {
    const curve = ([intercept, slope]) => [1, 2, 3].map((x) => intercept + slope * x);
    const { parameters } = leastSquares(
      {
        observed: [1, 3, 5],
        curve,
        ranges: [
          [0, 9],
          [0, 9],
        ],
      },
      [1, 1],
    );
    expect(parameters[0]).toBe(0);
    expectNear(parameters[1], 22 / 14);
  });

  it('integrate past a singular end and out to infinity', () => {
    expectNear(
      integrate((x) => 1 / Math.sqrt(x), 0, 1),
      2,
      1e-9,
    );
    expectNear(
      integrateToInfinity((x) => Math.exp(-x / 1e4), 0, 100),
      1e4,
      1e-9,
    );
  });

  it('draw the same numbers from the same seed alone', () => {
    expect(seededRandom(7)()).toBe(seededRandom(7)());
    expect(seededRandom(7)()).not.toBeCloseTo(seededRandom(8)(), 3);
  });
});
