import { runReport } from '../../../src/core/reports/index.js';
import { reportHtml } from '../../../src/formats/reports/html.js';
import { expectClose, rate, refusal, run } from './support.js';

const wearing = { distribution: 'weibull', shape: 2, scale: 100 };
const system = (components, structure, missionTime = 100) => ({ kind: 'system', components, structure, missionTime });
const availability = (model, fields) => ({ kind: 'availability', model, missionTime: 100, ...fields });
const markov = (failure, repair, fields) => ({
  kind: 'markov',
  states: [
    { name: 'up', up: true },
    { name: 'down', up: false },
  ],
  transitions: [
    { from: 'up', to: 'down', rate: failure },
    { from: 'down', to: 'up', rate: repair },
  ],
  ...fields,
});
const unit = { failureRate: 0.01, repairRate: 0.09 };

function expectReport(document, expected) {
  expectClose(run(document), expected);
  expect(reportHtml(runReport(document))).not.toMatch(/NaN|undefined|Infinity/);
}

test.each([
  [
    system({ a: rate(0.01), b: wearing, c: { reliability: 0.9 } }, { series: ['a', 'b', 'c'] }),
    { reliability: 0.9, hazard: 0.01 },
  ],
  [
    system({ a: rate(0.01) }, { standby: 'a', spares: 1, switchSuccess: 0.9 }),
    { unreliability: 0, hazard: 0.001, mttf: 190 },
  ],
  [
    { kind: 'voting', channel: rate(0.01), voterReliability: 0.99 },
    { reliability: 0.99, bestStages: 1 },
  ],
  [
    markov(0.01, 0.09, { initial: { up: 0.8, down: 0.2 } }),
    { reliability: 0.8, pointAvailability: 0.8, meanAvailability: 0.8, missionAvailability: 0.9 },
  ],
  [availability('unit', unit), { reliability: 1, repairProbability: 0, missionAvailabilityWithoutRepair: 0.9 }],
  [
    availability('series', { duringRepair: 'halted', elements: [unit] }),
    { pointAvailability: 1, missionAvailability: 0.9 },
  ],
  [availability('failure-flow', { scale: 50 }), { expectedFailures: 0, intensity: 0.02, meanTimeToNextFailure: 50 }],
  [
    { kind: 'prediction', parts: [{ rate: 1e-3 }], targetReliability: 0.9 },
    { reliability: 1, meetsTarget: true, allowedRate: null },
  ],
  [{ kind: 'life-data', failures: [10, 30], distributions: ['exponential'] }, { best: { reliability: 1, mttf: 20 } }],
  [
    { kind: 'life-data', method: 'exponential-test', stop: { time: 9 }, failures: 2 },
    { unbiasedReliability: 1, reliabilityLowerLimit: 1 },
  ],
  [
    { kind: 'renewal', life: wearing, window: 100, positions: 3 },
    { spares: 0, probability: 1, renewalDensity: 0, windowReliability: 1 / Math.E },
  ],
  [
    { kind: 'renewal', life: { mean: 9, sd: 2 } },
    { spares: 0, expectedFailures: 0 },
  ],
  [
    { kind: 'renewal', method: 'uptime', up: wearing, down: rate(1) },
    { exact: true, pointAvailability: 1, meanUptime: 0 },
  ],
  [
    { kind: 'test-plan', method: 'accelerated', testLife: wearing, acceleration: 5 },
    { reliability: 1, equivalentTestTime: 0 },
  ],
])('a mission of no length %#', (document, expected) => expectReport({ ...document, missionTime: 0 }, expected));

test('a mission of no length has no curve', () => {
  expect(runReport(markov(0.01, 0.09, { missionTime: 0 })).presentation.charts).toEqual([]);
});

test.each([
  [system({ a: rate(0) }, 'a'), { reliability: 1, hazard: 0, mttf: null }],
  [
    system({ a: rate(0), b: wearing }, { series: ['a', 'b'] }),
    { reliability: 1 / Math.E, mttf: 50 * Math.sqrt(Math.PI) },
  ],
  [system({ a: rate(0), b: wearing }, { parallel: ['a', 'b'] }), { unreliability: 0, hazard: 0, mttf: null }],
  [
    system({ a: rate(0), b: rate(0.01) }, { standby: ['b', 'a'], switchSuccess: 0.9 }),
    { unreliability: 0.1 * (1 - 1 / Math.E), mttf: null },
  ],
  [
    system({ a: rate(0), b: wearing }, { standby: ['b', 'a'], switchSuccess: 0.9 }),
    { unreliability: 0.1 * (1 - 1 / Math.E), mttf: null },
  ],
  [system({ a: rate(0.01) }, { standby: 'a', spares: 1, repairRate: 0 }), { reliability: 2 / Math.E }],
  [system({ a: { openRate: 0, shortRate: 0, wiring: [] } }, 'a'), { unreliability: 0 }],
  [
    system(
      {
        a: {
          loadSharing: [
            { working: 2, rate: 0.01 },
            { working: 1, rate: 0 },
          ],
        },
      },
      'a',
    ),
    { unreliability: 0, mttf: null },
  ],
  [
    { kind: 'voting', channel: rate(0), missionTime: 9 },
    { reliability: 1, mttf: null, breakEvenTime: null },
  ],
  [markov(0, 0.09, { missionTime: 100 }), { availability: 1, reliability: 1, mttf: null }],
  [markov(0.01, 0, { missionTime: 100 }), { availability: 0, pointAvailability: 1 / Math.E, mttf: 100 }],
  [availability('redundant', { ...unit, failureRate: 0, units: 2 }), { unavailability: 0, reliability: 1 }],
  [
    availability('redundant', { ...unit, repairRate: 0, units: 2, standby: 'warm', waitingRate: 0 }),
    { availability: 0, reliability: 2 / Math.E, mttf: 200 },
  ],
  [
    availability('series', { duringRepair: 'running', elements: [unit, { failureRate: 0, repairRate: 0 }] }),
    { availability: 0.9, meanUpTime: 100 },
  ],
  [
    availability('series', { duringRepair: 'halted', elements: [{ ...unit, repairRate: 0 }] }),
    { unavailability: 1, pointAvailability: 1 / Math.E },
  ],
  [
    {
      kind: 'availability',
      model: 'block-diagram',
      components: { unit, sound: { failureRate: 0, repairRate: 0 } },
      structure: { series: ['unit', 'sound'] },
    },
    { availability: 0.9, failureFrequency: 0.009 },
  ],
  [
    { kind: 'element', life: rate(0), missionTime: 9, age: 5 },
    { unreliability: 0, hazard: 0, mttf: null, conditionalReliability: 1 },
  ],
  [
    { kind: 'element', modes: { never: rate(0), wear: wearing }, missionTime: 100 },
    { reliability: 1 / Math.E, mttf: 50 * Math.sqrt(Math.PI) },
  ],
  [
    { kind: 'prediction', parts: [{ rate: 0 }, { rate: 0.01 }], missionTime: 100 },
    { reliability: 1 / Math.E, parts: [{ share: 0 }, { share: 1 }] },
  ],
  [
    { kind: 'prediction', parts: [{ rate: 0 }], missionTime: 100, targetReliability: 0.9 },
    { reliability: 1, mttf: null, meetsTarget: true },
  ],
  [
    { kind: 'prediction', phases: [{ duration: 1, rate: 0 }] },
    { reliability: 1, phases: [{ share: 0 }] },
  ],
])('a rate of 0 %#', expectReport);

test.each([
  [{ kind: 'test-plan', targetReliability: 0.9, missionTime: 0 }, 'missionTime: must lie between 1e-30'],
  [{ kind: 'renewal', life: rate(0), missionTime: 9 }, 'life: has no finite mean'],
])('a zero without a meaning is refused %#', (document, message) => expect(refusal(document)).toContain(message));
