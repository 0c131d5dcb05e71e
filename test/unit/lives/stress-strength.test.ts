import { expectClose, exponential, normal, refusedAt, stressStrength, warningsOf, weibull } from './support.js';

const overlap = (strength, stress, fields = {}) => stressStrength('interference', { strength, stress, ...fields });

test('a tiny probability of failure, or of survival, keeps its digits', () => {
  expectClose(overlap(normal(80, 4), normal(30, 3)), { unreliability: 7.619853024e-24, index: 10 });
  expectClose(overlap(normal(30, 4), normal(80, 3)).reliability, 7.619853024e-24);
  expectClose(overlap(exponential(1e-20), exponential(1)).unreliability, 1e-20);
});

test('closed forms hold however unlike the two scatters are', () => {
  expectClose(overlap(normal(12, 1e-6), normal(10, 1)).reliability, 0.9772498681);
  expectClose(overlap(normal(12, 1), normal(10, 1e-6)).reliability, 0.9772498681);
  expectClose(overlap(weibull(0.3, 1e5), weibull(0.3, 1)).unreliability, 1 / (1 + 1e5 ** 0.3));
  // G(z) = zΦ(z) + φ(z) gives G(2) − G(1).
  expectClose(
    overlap(normal(3, 1), { distribution: 'uniform', lower: 1, upper: 2 }).reliability,
    2.008490703 - 1.083315471,
  );
});

test('correlation and the factor for a target match the normal closed forms', () => {
  const results = overlap(normal(1.6, 0.128), normal(1, 0.15), { correlation: 0.3, targetReliability: 0.999 });
  expectClose(results, { unreliability: 0.0001433022113, target: { met: true, safetyFactor: 1.499144114 } });
});

test('unequal exponential links act as one link with the summed rate', () => {
  expectClose(overlap([exponential(1), exponential(2)], exponential(50), { links: 2 }).unreliability, 6 / 56);
});

test('each bound gives just the target at the factor that it asks for', () => {
  const scatter = { strengthCv: 0.03, stressCv: 0.2, correlation: -0.2, targetReliability: 0.99 };
  for (const [name, { requiredSafetyFactor }] of Object.entries(
    stressStrength('margin', { safetyFactor: 2, ...scatter }),
  ))
    expectClose(stressStrength('margin', { safetyFactor: requiredSafetyFactor, ...scatter })[name].unreliability, 0.01);
  const atIndexFour = stressStrength('margin', { safetyFactor: 2, strengthCv: 0, stressCv: 0.25 });
  expectClose(atIndexFour, {
    chebyshev: { unreliability: 1 / 16 },
    cantelli: { unreliability: 1 / 17 },
    unimodal: { unreliability: 1 / 36 },
  });
});

test('a load that swings at one frequency crosses its mean once a period', () => {
  const steadyStrength = { safetyFactor: 2, strengthCv: 0, stressCv: 0.2, missionTime: 1 };
  expectClose(
    stressStrength('process', { ...steadyStrength, curvatures: { stress: (6 * Math.PI) ** 2 } }).upcrossingRate,
    3,
  );
});

test.each([
  { strength: normal(10, 4), stress: normal(3, 1) },
  { method: 'allowable-scatter', strength: { distribution: 'normal', mean: 5 }, stress: normal(3, 1) },
  { method: 'margin', safetyFactor: 2, strengthCv: 0.4, stressCv: 0.1 },
  { method: 'factor-bound', safetyFactor: 2, cv: 0.1 },
  { method: 'process', safetyFactor: 2, strengthCv: 0.4, stressCv: 0.1, upcrossingRate: 1, missionTime: 1 },
])('a target out of reach says so: %j', (fields) => {
  expect(warningsOf({ kind: 'stress-strength', ...fields, targetReliability: 0.999 })).toEqual(['infeasible-target']);
});

test('a chain cannot be correlated with its load', () => {
  expect(refusedAt(() => overlap(normal(9, 1), normal(3, 1), { links: 2, correlation: 0.5 }))).toBe('correlation');
});
