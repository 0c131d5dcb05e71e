import stiffChains from './stiff-chains.json';
import { expectClose, range, refusal, run, warningsOf } from './support.js';

const chain = (up, rates, fields = {}) => ({
  kind: 'markov',
  states: up.map((isUp, name) => ({ name, up: isUp })),
  transitions: rates.map(([from, to, rate]) => ({ from, to, rate })),
  ...fields,
});

test.each(stiffChains)('stiff chain %# matches mpmath at 120 digits', ({ up, rates, missionTime, expected }) => {
  expectClose(run(chain(up, rates, { missionTime })), expected, 1e-10);
});

test('a long chain keeps the digits of a Poisson tail', () => {
  const document = chain(
    range(101).map((state) => state < 100),
    range(100).map((state) => [state, state + 1, 1]),
    { missionTime: 10 },
  );
  // scipy.stats.poisson.sf(99, 10)
  expectClose(run(document), { unreliability: 5.39858972814e-63, mttf: 100 }, 1e-10);
});

test('a long walk that settles slowly decays by its slowest mode', () => {
  const [size, missionTime] = [60, 2e4];
  const rates = range(size).flatMap((state) => [
    [state, state + 1, 1],
    [state + 1, state, 1],
  ]);
  const up = range(size + 1).map((state) => state < size);
  // The modes of a walk between a reflecting and an absorbing end are cosines; the next has decayed e^108 times more.
  const angle = Math.PI / (2 * size + 1);
  const weight = (2 * Math.cos(angle / 2) ** 2) / ((2 * size + 1) * Math.sin(angle / 2));
  const reliability = weight * Math.exp(-4 * Math.sin(angle / 2) ** 2 * missionTime);
  expectClose(run(chain(up, rates, { missionTime })), { reliability, pointUnavailability: 1 / (size + 1) }, 1e-10);
});

const walk = (size, forward, back) =>
  range(size - 1).flatMap((state) => [
    [state, state + 1, forward],
    [state + 1, state, back],
  ]);
/** Every state is a few jumps from any other, and all are equally likely in the long run. */
const tangle = (size, first = 0) =>
  range(size).flatMap((state) => [1, 8, 27].map((jump) => [first + state, first + ((state + jump) % size), 1]));

test.each([1e6, 1e11, 1e30])('a long walk with a drift keeps the digits of its far end after %d hours', (time) => {
  const up = range(100).map((state) => state < 99);
  const document = chain(up, walk(100, 0.25, 1), { missionTime: time });
  expectClose(run(document), { pointUnavailability: 0.75 * 0.25 ** 99 }, 1e-10);
});

test('a long walk that starts down has failed, and is repaired', () => {
  const up = range(100).map((state) => state < 99);
  const document = chain(up, walk(100, 1, 1), { missionTime: 1e11, initial: 99 });
  expectClose(run(document), { reliability: 0, unreliability: 1, pointUnavailability: 0.01 }, 1e-10);
});

test.each([1e-11, 1e-35])('a drift of %d between two parts that each settle at once is not missed', (rate) => {
  const bridges = range(50).flatMap((state) => [
    [state, state + 50, rate],
    [state + 50, state, rate],
  ]);
  const up = range(100).map((state) => state < 50);
  const document = chain(up, [...tangle(50), ...tangle(50, 50), ...bridges], { missionTime: 1e11 });
  const expected = { unreliability: -Math.expm1(-rate * 1e11), pointUnavailability: -Math.expm1(-2e11 * rate) / 2 };
  expectClose(run(document), expected, 1e-10);
});

test('a chain that spreads at once keeps the digits of a Poisson tail', () => {
  // Each of 21 stages is a tangle, and is left for the next at the same rate from all its states.
  const rates = range(21).flatMap((stage) => [
    ...tangle(28, 28 * stage),
    ...(stage < 20 ? range(28).map((state) => [28 * stage + state, 28 * (stage + 1) + state, 1e-7]) : []),
    ...(stage > 0 ? [[28 * stage, 0, 1e-30]] : []),
  ]);
  const up = range(21 * 28).map((state) => state < 20 * 28);
  const poisson = (count) => range(count).reduce((term, index) => (term * 1e-3) / (index + 1), Math.exp(-1e-3));
  const unreliability = range(6).reduce((sum, extra) => sum + poisson(20 + extra), 0);
  expectClose(run(chain(up, rates, { missionTime: 1e4 })), { unreliability }, 1e-10);
});

test('independent parts, whose chain is balanced, multiply their chances', () => {
  const parts = range(6).map((part) => ({ failure: 10 ** (-5 - part), repair: 10 ** (1 - part) }));
  const rates = range(64).flatMap((state) =>
    parts.map(({ failure, repair }, part) => [state, state ^ (1 << part), state & (1 << part) ? repair : failure]),
  );
  const pointUnavailability = parts.reduce(
    (all, { failure, repair }) => (all * failure * -Math.expm1(-(failure + repair) * 5000)) / (failure + repair),
    1,
  );
  const up = range(64).map((state) => state < 63);
  expectClose(run(chain(up, rates, { missionTime: 5000 })), { pointUnavailability }, 1e-10);
});

test('a long ring still oscillates after many turns', () => {
  const document = chain(
    range(100).map((state) => state < 50),
    range(100).map((state) => [state, (state + 1) % 100, 1]),
    { missionTime: 1025 },
  );
  // The Poisson(1025) mass on the counts whose last two digits are below 50, by scipy.
  expectClose(run(document), { pointAvailability: 0.584240325533 }, 1e-10);
});

test('500 states whose probabilities span more than a number can hold, in either order', () => {
  for (const [forward, back, likeliest] of [
    [1e-6, 1, 0],
    [1, 1e-6, 499],
  ]) {
    const rates = range(499).flatMap((state) => [
      [state, state + 1, forward],
      [state + 1, state, back],
    ]);
    const { states } = run(
      chain(
        range(500).map((state) => state < 499),
        rates,
      ),
    );
    expectClose(states[likeliest].probability, 1 - 1e-6, 1e-12);
  }
});

test('a chain with two endings averages over them, and has no mean life', () => {
  const document = chain(
    [true, true, false],
    [
      [0, 1, 3],
      [0, 2, 1],
    ],
    { missionTime: 1e11 },
  );
  expectClose(run(document), { availability: 0.75, reliability: 0.75, mttf: null });
  expect(warningsOf(document)).toEqual(['several-endings', 'infinite-mttf']);
});

test('without repair the long run is down', () => {
  const document = chain([true, false, true], [[0, 1, 0.01]], { missionTime: 100 });
  expectClose(run(document), { availability: 0, reliability: Math.exp(-1), mttf: 100, meanUpTime: null });
  expect(warningsOf(document)).toEqual(['unreachable-states', 'no-repair-cycle']);
});

test.each([3, 1e3, 1e11, 1e20])(
  'an unrepaired unit is up for its mean life at most, in a mission of %d',
  (missionTime) => {
    const meanAvailability = -Math.expm1(-missionTime) / missionTime;
    expectClose(run(chain([true, false], [[0, 1, 1]], { missionTime })), { meanAvailability }, 1e-10);
  },
);

test('the start may be spread, or down', () => {
  const rates = [
    [0, 1, 0.01],
    [1, 0, 0.09],
  ];
  expectClose(run(chain([true, false], rates, { missionTime: 100, initial: { 0: 0.9, 1: 0.1 } })), {
    reliability: 0.9 * Math.exp(-1),
    mttf: 90,
    pointAvailability: 0.9,
  });
  expectClose(run(chain([true, false], rates, { missionTime: 100, initial: 1 })), { reliability: 0, mttf: 0 });
});

test('capacity is averaged over the states', () => {
  const states = [
    { name: 0, up: true },
    { name: 1, up: true, capacity: 0.5 },
  ];
  expectClose(
    run({
      ...chain(
        [],
        [
          [0, 1, 1],
          [1, 0, 3],
        ],
      ),
      states,
    }),
    { capacity: 0.875 },
  );
});

test.each([
  [chain([true], [[0, 7, 1]]), 'transitions[0].to: "7" is not among the states'],
  [chain([true], [[0, 0, 1]]), 'transitions[0].to: must differ'],
  [chain([true, false], [[0, 1, -1]]), 'transitions[0].rate: must lie between'],
  [chain([true], [], { initial: 'new' }), 'initial: "new" is not among'],
  [chain([true, false], [], { initial: { 0: 0.5 } }), 'initial: the probabilities must sum to 1'],
  [
    {
      ...chain([], []),
      states: [
        { name: 'a', up: true },
        { name: 'a', up: false },
      ],
    },
    'states[1].name: "a" is already',
  ],
  [chain(range(1001).map(Boolean), []), 'states: Too big'],
])('refusal %#', (document, message) => expect(refusal(document)).toContain(message));
