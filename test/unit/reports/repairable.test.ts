import { expectClose, range, refusal, run } from './support.js';

const availability = (model, fields) => ({ kind: 'availability', model, ...fields });
const unit = { mtbf: 100, mttr: 5 };

test('independent units give the same as a chain and as a block diagram', () => {
  const chain = run(
    availability('redundant', { ...unit, units: 5, needed: 3, crews: 5, duringRepair: 'running', pointTime: 7 }),
  );
  const { unavailability, failureFrequency, meanDownTime, pointUnavailability } = chain;
  const structure = { atLeast: 3, copies: 5, of: 'unit' };
  const diagram = run(availability('block-diagram', { components: { unit }, structure, pointTime: 7 }));
  expectClose(diagram, { unavailability, failureFrequency, meanDownTime, pointUnavailability }, 1e-9);
});

test.each(['halted', 'running'])('a series that is %s gives the same as its chain', (duringRepair) => {
  const common = { duringRepair, missionTime: 7 };
  const chain = run(availability('redundant', { ...unit, units: 4, needed: 4, crews: 4, ...common }));
  const { unavailability, meanUpTime, meanDownTime, pointAvailability, missionAvailability } = chain;
  const series = run(availability('series', { elements: [unit, { ...unit, count: 3 }], ...common }));
  expectClose(series, { unavailability, meanUpTime, meanDownTime, pointAvailability, missionAvailability }, 1e-9);
});

test('a warm pair matches its closed form', () => {
  const results = run(availability('redundant', { ...unit, units: 2, standby: 'warm', waitingRate: 0.005 }));
  expectClose(results, { unavailability: 0.00375 / 1.07875, mttf: (0.025 + 0.2) / 1.5e-4 });
});

test('false trips add to the failure rate', () => {
  const pair = (fields) =>
    run(availability('monitored-pair', { repairRate: 0.1, coverage: 1, ...fields })).unavailability;
  expectClose(pair({ failureRate: 0.001, falseTripRate: 0.002 }), pair({ failureRate: 0.003 }));
});

test.each([
  [availability('series', { elements: [unit] }), 'duringRepair: must be "halted" or "running"'],
  [availability('series', { duringRepair: 'halted', elements: [{ mtbf: 1 }] }), 'elements[0].repairRate: is required'],
  [availability('redundant', { ...unit, units: 2, needed: 3 }), 'needed: cannot be more'],
  [availability('redundant', { ...unit, units: 2, standby: 'warm' }), 'waitingRate: is required'],
  [availability('unit', { ...unit, failureRate: 1 }), 'mtbf: cannot be given with failureRate'],
  [
    availability('block-diagram', { components: { unit }, structure: { standby: 'unit', spares: 1 } }),
    'structure: cannot hold standby',
  ],
  [availability('pair', unit), 'model: '],
])('refusal %#', (document, message) => expect(refusal(document)).toContain(message));

describe('survivability', () => {
  const network = (links, fields = {}) => ({ kind: 'survivability', source: 0, links, ...fields });
  const ring = (size) => range(size).map((node) => [node, (node + 1) % size]);

  test('a bridge matches its polynomial', () => {
    const links = [
      [0, 1],
      [0, 2],
      [1, 2],
      [1, 3],
      [2, 3],
    ];
    const [{ randomLoss }] = run(network(links, { values: { 3: 1 }, linkLossProbability: 1e-12 })).layouts;
    expectClose(randomLoss, { expectedLoss: 2e-24 });
    const p = 0.7;
    const [layout] = run(network(links, { values: { 3: 1 }, linkLossProbability: 1 - p })).layouts;
    expectClose(layout.randomLoss, { expectedValue: 2 * p ** 2 + 2 * p ** 3 - 5 * p ** 4 + 2 * p ** 5 });
  });

  test('a ring of 100 links survives one cut and no two', () => {
    const [layout] = run(network(ring(100), { cuts: [1, 2], linkLossProbability: 0.01 })).layouts;
    expectClose(layout, {
      cuts: [{ worstLoss: 0 }, { worstLoss: 99, meanLoss: 101 / 3 }],
      randomLoss: { allConnected: 0.99 ** 100 + 0.99 ** 99 },
    });
  });

  test.each([
    [network(ring(100), { cuts: [10] }), 'cuts[0]: there are 1.731e+13 ways'],
    [network(ring(3), { cuts: [{ links: 1, probability: 0.5 }] }), 'cuts: the probabilities must sum to 1, not 0.5'],
    [network(ring(3), { source: 'hub' }), 'source: no link touches'],
    [network(ring(3), { values: { typo: 1 } }), 'values.typo: no link touches'],
    [
      network([
        [0, 0],
        [0, 1],
      ]),
      'links[0]: must join two different',
    ],
  ])('refusal %#', (document, message) => expect(refusal(document)).toContain(message));
});
