import { releasesInReport, runReport } from '../../../src/core/reports/index.js';
import { intensityOf } from '../../../src/core/reports/release.js';
import { expectClose, rate, refusal, run, warningsOf } from './support.js';

const operator = (fields) => ({ kind: 'operator', ...fields });

describe('operator', () => {
  test('limits on counts match scipy.stats.binomtest', () => {
    expectClose(run(operator({ errorFree: { observed: 400, errors: 6 }, confidence: 0.95 })).intervals, {
      errorFree: { lower: 0.967638706, upper: 0.99447589 },
    });
  });

  test('a flawless record is not taken for certainty', () => {
    const document = operator({ errorFree: { operations: [{ observed: 50, errors: 0, repeats: 2 }] } });
    expectClose(run(document).intervals.errorFree, { lower: 0.05 ** (2 / 50), upper: 1 });
    expect(warningsOf(document)).toEqual(['no-miss-observed']);
  });

  test('accuracy matches scipy.stats', () => {
    const accuracy = { nominal: 50, readings: [49.6, 50.3, 50.1, 49.2, 50.4, 49.8], tolerance: 1 };
    expectClose(run(operator({ accuracy })).accuracy, {
      biasInterval: { lower: -0.275181589, upper: 0.475181589 },
      sdInterval: { lower: 0.306501848, upper: 0.952848006 },
      mistakeProbability: 0.0321607202,
    });
  });

  test('a tiny error rate keeps its digits', () => {
    expectClose(run(operator({ errorFree: { errorRate: 1e-24, duration: 1 } })), { unreliability: 1e-24 });
  });

  test.each([
    [{}, 'errorFree: is required'],
    [{ errorFree: { observed: 5, errors: 6 } }, 'errorFree.errors: cannot be more'],
    [{ errorFree: { operations: [{ observed: 5, errors: 6 }] } }, 'errorFree.operations[0].errors: cannot be more'],
    [
      { errorFree: { states: [{ probability: 0.5, errorFree: 1 }] } },
      'errorFree.states: the probabilities must sum to 1',
    ],
    [{ errorFree: 1.5 }, 'errorFree: Too big'],
    [{ availability: { absent: 9, total: 8 } }, 'availability.absent: cannot be more'],
    [
      { safety: { exclusive: true, hazards: Array(2).fill({ occurs: 0.6, wrongAction: 0 }) } },
      'safety.exclusive: cannot hold',
    ],
  ])('refusal %#', (fields, message) => expect(refusal(operator(fields))).toContain(message));
});

test('only the classic on-demand formula succeeds with equipment that is never available', () => {
  const equipment = { reliability: 1, availability: 0 };
  const results = run({
    kind: 'human-machine',
    mode: 'on-demand',
    equipment,
    operator: { errorFree: 0, correction: 1 },
  });
  expectClose(results, { reliability: 0, classicReliability: 1, risk: { hardware: { share: 1 } } });
});

describe('hardware, software and people', () => {
  const components = {
    server: rate(3e-4),
    app: { project: 'shop', release: '2.4', failuresPerDefect: 0.012 },
    clerk: { operator: { errorFree: Math.exp(-0.06) } },
  };
  const equipment = { missionTime: 100, components, structure: { series: ['server', 'app', 'clerk'] } };
  const document = { kind: 'system', ...equipment };
  const reported = (defectsPerDay, stale = false) => ({
    releases: [{ project: 'shop', release: '2.4', defectsPerDay, stale }],
  });

  test('in series, each has the share of its rate', () => {
    expectClose(run(document, reported(0.2)), {
      reliability: Math.exp(-0.1),
      risk: { hardware: { share: 0.3 }, software: { share: 0.1 }, people: { share: 0.6 } },
      hardwareIntensity: 3e-4,
      softwareIntensity: 1e-4,
      softwareBelowHardware: true,
    });
    expect(run(document, reported(0.7)).softwareBelowHardware).toBe(false);
  });

  test('the factor is stated, and a stale estimate is warned of', () => {
    const { presentation, warnings } = runReport(document, reported(0.2, true));
    expect(presentation.assumptions.join()).toMatch(/shop\/2\.4, with 0\.2 defects.*factor of 0\.012 /);
    expect(warnings.map(({ code }) => code)).toEqual(['stale-estimate']);
  });

  test('redundancy lowers the intensity of hardware, unless it is software that stands in', () => {
    const intensity = (structure) => run({ ...document, structure }, reported(0.2)).hardwareIntensity;
    expectClose(
      intensity({ series: [{ atLeast: 1, copies: 2, of: 'server' }, 'app'] }),
      -Math.log(1 - Math.expm1(-0.03) ** 2) / 100,
    );
    expectClose(intensity({ parallel: ['server', 'app'] }), 3e-4);
  });

  test.each([
    ['continuous', 1 - -Math.expm1(-0.1) * 0.1],
    ['on-demand', Math.exp(-0.1) * 0.9],
  ])('such a system can be the equipment, %s', (mode, reliability) => {
    const whole = { kind: 'human-machine', mode, equipment, operator: { errorFree: 0.9 } };
    expect(releasesInReport(whole)).toEqual([{ project: 'shop', release: '2.4', path: 'equipment.components.app' }]);
    const results = run(whole, reported(0.2));
    const { hardware, software, people } = results.risk;
    expectClose(results, { reliability, softwareBelowHardware: true });
    expectClose(hardware.unreliability + software.unreliability + people.unreliability, 1 - reliability);
    expectClose(hardware.share / software.share, 3);
  });

  test('a release without an intensity is refused', () => {
    const reference = { project: 'shop', release: '2.4', path: 'components.app' };
    const estimate = { stale: false, computedAt: null };
    expect(refusal(document)).toContain('components.app.release: needs the defects per day');
    expect(refusal({ ...document, timeUnit: 'cycles' }, reported(1))).toContain('timeUnit: must be a unit of time');
    expect(() => intensityOf(reference, { ...estimate, analysis: null })).toThrow('shop/2.4 has no estimate yet');
    expect(() => intensityOf(reference, { ...estimate, analysis: { found: 4, forecast: null } })).toThrow('too few');
  });
});
