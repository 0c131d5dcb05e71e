import { kaplanMeier, survivalQuantile } from '../../../src/core/numerics/kaplan-meier.js';

// Weeks of remission on 6-MP (Freireich and others, 1963), the textbook example.
const relapses = [6, 6, 6, 7, 10, 13, 16, 22, 23].map((time) => ({ time, censored: false }));
const withdrawals = [6, 9, 10, 11, 17, 19, 20, 25, 32, 32, 34, 35].map((time) => ({ time, censored: true }));
const steps = kaplanMeier([...withdrawals, ...relapses]);

describe('kaplanMeier', () => {
  it('matches the published table of the 6-MP trial', () => {
    const rounded = steps.map((step) => [
      step.time,
      step.atRisk,
      +step.survival.toFixed(3),
      +step.standardError.toFixed(3),
    ]);
    expect(rounded).toEqual([
      [6, 21, 0.857, 0.076],
      [7, 17, 0.807, 0.087],
      [10, 15, 0.753, 0.096],
      [13, 12, 0.69, 0.107],
      [16, 11, 0.627, 0.114],
      [22, 7, 0.538, 0.128],
      [23, 6, 0.448, 0.135],
    ]);
  });

  it('gives the quantiles that the curve reaches, and no others', () => {
    expect([0.25, 0.5, 0.75].map((level) => survivalQuantile(steps, level))).toEqual([13, 23, null]);
  });

  it('takes grouped rows, and stays finite when nothing survives', () => {
    expect(kaplanMeier([{ time: 2, censored: false, count: 4 }])).toEqual([
      { time: 2, atRisk: 4, events: 4, survival: 0, standardError: 0 },
    ]);
  });
});
