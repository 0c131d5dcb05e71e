import { poissonCdf } from '../../../src/core/distributions/poisson.js';
import { mixedPoisson } from '../../../src/core/forecast/count-distribution.js';
import { SCENARIOS } from '../../../src/core/forecast/scenarios.js';
import { integrate } from '../../../src/core/numerics/quadrature.js';

describe('mixedPoisson', () => {
  it.each([
    [0.3, 0.5, 0],
    [2, 0.15, 5],
    [2, 0.6, 5],
    [40, 0.3, 25],
    [5000, 0.2, 9000],
  ])('matches direct integration for median %d, spread %d and count %d', (median, spread, count) => {
    const meanIn = (scenario: number) => median * Math.exp(spread * scenario);
    const density = (scenario: number) => 1 / (4 * Math.cosh(scenario / 2) ** 2);
    const exact = integrate((scenario) => density(scenario) * poissonCdf(meanIn(scenario), count), -25, 25);
    expect(mixedPoisson(SCENARIOS.map(meanIn)).probabilityAtMost(count)).toBeCloseTo(exact, 4);
  });

  it('is certain of none when none is expected', () => {
    const none = mixedPoisson(SCENARIOS.map(() => 0));
    expect([none.quantile(0.9999), none.probabilityAtMost(0), none.probabilityAtMost(-1)]).toEqual([0, 1, 0]);
  });
});
