import { expectClose, range, rate, refusal, run, system, warningsOf } from './support.js';

const document = (components, structure, fields = {}) => ({
  kind: 'system',
  missionTime: 1000,
  components,
  structure,
  ...fields,
});
const gamma = (shape) => ({ distribution: 'gamma', shape, rate: 0.01 });

test('a name used twice is one part', () => {
  const components = {
    pump: { distribution: 'weibull', shape: 1.5, scale: 8000 },
    a: rate(2e-5),
    b: rate(2e-5),
    c: { reliability: 0.995 },
  };
  const structure = { series: ['pump', { parallel: ['a', 'b'] }, { atLeast: 2, of: ['a', 'b', 'c'] }] };
  const p = Math.exp(-0.02);
  // The mean life is the integral of the same expression, by mpmath.
  expectClose(
    system(components, structure, 1000),
    {
      reliability: Math.exp(-(0.125 ** 1.5)) * (p * p + 2 * p * (1 - p) * 0.995),
      mttf: 7107.468394458,
      cutSetCount: 4,
    },
    1e-9,
  );
});

describe('tiny probabilities keep their digits', () => {
  const components = { a: rate(1e-8), b: rate(1e-8), c: rate(1e-8), valve: { reliability: 0.99 } };
  test.each([
    [{ parallel: ['a', 'b', 'c'] }, 1e-24],
    [{ atLeast: 1, copies: 3, of: 'a' }, 1e-24],
    [{ atLeast: 2, copies: 4, of: 'a' }, 4e-24],
    [{ standby: 'a', spares: 2 }, 1e-24 / 6],
    [{ standby: ['a', 'b', 'c'] }, 1e-24 / 6],
  ])('%j', (structure, unreliability) =>
    expectClose(system(components, structure, 1), { unreliability, hazard: 3 * unreliability }),
  );

  test('beside a large one', () => {
    expectClose(system(components, { series: [{ parallel: ['a', 'b', 'c'] }, 'valve'] }, 1), { hazard: 3e-24 });
  });
  test('of working, too', () => {
    expectClose(system({ a: rate(1) }, { atLeast: 2, copies: 3, of: 'a' }, 30), { reliability: 3 * Math.exp(-60) });
  });
});

test('parts shared between distant branches stay solvable', () => {
  const [left, right] = ['l', 'r'].map((prefix) => range(60).map((index) => prefix + index));
  const components = Object.fromEntries([...left, ...right].map((name) => [name, { reliability: 0.1 }]));
  const structure = { series: [{ parallel: left }, { pathSets: left.map((name, index) => [name, right[index]]) }] };
  expectClose(system(components, structure), { unreliability: 0.99 ** 60, cutSetCount: 2 ** 60 });
});

describe('standby', () => {
  test.each([
    [4, 1, 0.1],
    [0.3, 2, 10],
    [50, 1, 1e4],
    [2, 1, 5000],
  ])('gamma lives of shape %d add up', (shape, spares, time) => {
    const { reliability, unreliability, hazard, mttf } = system({ unit: gamma(shape * (spares + 1)) }, 'unit', time);
    expectClose(system({ unit: gamma(shape) }, { standby: 'unit', spares }, time), {
      reliability,
      unreliability,
      hazard,
      mttf,
    });
  });

  test('the integral and the chain agree on an imperfect switch', () => {
    const structure = { standby: ['main', 'second', 'third'], switchSuccess: 0.9 };
    const others = { second: rate(0.02), third: rate(0.005) };
    const { reliability, hazard } = system({ main: rate(0.01), ...others }, structure, 150);
    expectClose(system({ main: gamma(1), ...others }, structure, 150), { reliability, hazard, mttf: 100 + 45 + 162 });
  });

  test('warm spares, identical or not', () => {
    const waitingRate = 2e-4;
    const components = { main: rate(1e-3), spare: rate(3e-3) };
    expectClose(system(components, { standby: 'main', spares: 1, waitingRate }, 1000), {
      reliability: Math.exp(-1) * (1 + 5 * (1 - Math.exp(-0.2))),
      mttf: 1000 + 1 / 1.2e-3,
    });
    expectClose(system(components, { standby: ['main', 'spare'], waitingRate }, 1000), {
      reliability: Math.exp(-1) + (1 / (1.2 - 3)) * (Math.exp(-3) - Math.exp(-1.2)),
    });
  });

  test('a repaired pair, as a group and as a chain', () => {
    const markov = {
      states: [
        { name: 2, up: true },
        { name: 1, up: true },
        { name: 0, up: false },
      ],
      transitions: [
        { from: 2, to: 1, rate: 1e-6 },
        { from: 1, to: 2, rate: 1 },
        { from: 1, to: 0, rate: 1e-6 },
      ],
    };
    const expected = { mttf: (2e-6 + 1) / 1e-12, reliability: Math.exp(-0.1 / (1 + 2e-6)) };
    expectClose(system({ unit: rate(1e-6) }, { standby: 'unit', spares: 1, repairRate: 1 }, 1e11), expected, 1e-8);
    expectClose(system({ pair: { markov } }, 'pair', 1e11), expected, 1e-8);
  });

  test('a whole chain can be the unit', () => {
    expectClose(system({ chip: rate(1e-5) }, { standby: { copies: 100, of: 'chip' }, spares: 1 }, 1000), {
      reliability: 2 / Math.E,
    });
  });
});

test('open and short modes', () => {
  const [open, short] = [0.25, 0.75].map((share) => share * (1 - Math.exp(-0.4)));
  const group = (wiring) => system({ diodes: { openRate: 1e-4, shortRate: 3e-4, wiring } }, 'diodes', 1000);
  expectClose(group([{ parallel: 3 }]), { unreliability: open ** 3 + 1 - (1 - short) ** 3 });
  expectClose(group([{ series: 3 }]), { unreliability: short ** 3 + 1 - (1 - open) ** 3 });
  expectClose(group([]), { mttf: 2500, hazard: 4e-4 });
});

test('a duty cycle slows the clock of a part', () => {
  expectClose(system({ motor: { distribution: 'weibull', shape: 2, scale: 100, dutyCycle: 0.1 } }, 'motor', 1000), {
    reliability: Math.exp(-1),
    hazard: 0.002,
  });
});

test('a subsystem used twice is one thing', () => {
  const subsystems = { power: { standby: ['mains', 'battery'] } };
  const twice = document({ mains: rate(1e-3), battery: rate(1e-3) }, { parallel: ['power', 'power'] }, { subsystems });
  expectClose(run(twice), { reliability: 2 / Math.E });
});

test.each([
  [{ distribution: 'weibull', shape: 0.2, scale: 10 }, 1200],
  [{ distribution: 'lognormal', mu: 0, sigma: 4 }, Math.exp(8)],
  [{ distribution: 'normal', mean: 1e6, sd: 1 }, 1e6],
])('the mean life of %j', (part, mttf) => expectClose(system({ part }, 'part', 1), { mttf }, 1e-8));

test('a target gives the longest mission and the copies that would meet it', () => {
  expectClose(run(document({ a: rate(1e-3) }, 'a', { targetReliability: 0.99 })), {
    meetsTarget: false,
    timeToTarget: -1000 * Math.log(0.99),
    copiesForTarget: 11,
  });
});

test.each([
  [document({ a: rate(1), b: rate(1) }, 'a'), 'unused-components'],
  [document({ a: rate(1) }, { series: ['a', { copies: 2, of: 'a' }] }), 'copied-and-shared'],
  [document({ a: rate(1), b: { reliability: 0.5 } }, { parallel: ['a', 'b'] }), 'infinite-mttf'],
  [
    document({ a: rate(1), b: { reliability: 0.5 } }, { series: ['a', 'b'] }, { targetReliability: 0.9 }),
    'infeasible-target',
  ],
  [document({ a: rate(1) }, 'a', { missionTime: undefined }), 'no-mission-time'],
])('warning %#', (given, code) => expect(warningsOf(given)).toEqual([code]));

const a = rate(1);
const doubling = Object.fromEntries(
  range(30).map((level) => [`s${level + 1}`, { series: [`s${level}`, `s${level}`] }]),
);

test.each([
  [
    document({ a }, { series: ['a', { parallel: ['a', 'typo'] }] }),
    'structure.series[1].parallel[1]: "typo" is not among',
  ],
  [document({ a }, 'constructor'), 'structure: "constructor" is not among'],
  [document({ a }, { serie: ['a'] }), 'structure: must be a name (in quotes, if it is like 1.2), or a block'],
  [document({ a }, { series: [] }), 'structure.series: Too small'],
  [document({ a }, { series: [{ atLeast: 0, of: ['a'] }] }), 'structure.series[0].atLeast: Too small'],
  [document({ a }, { atLeast: 2, of: ['a'] }), 'structure.atLeast: cannot be more'],
  [document({ a }, { standby: 'a' }), 'structure.spares: is required'],
  [document({ a }, { standby: ['a', 'a'] }), 'structure.standby[1]: "a" is a unit of a standby list'],
  [document({ a, b: a }, { series: [{ standby: ['a', 'b'] }, 'b'] }), 'structure.series[1]: "b" is a unit'],
  [document({ a: gamma(2) }, { standby: 'a', spares: 1, waitingRate: 1 }), 'structure.waitingRate: needs units with'],
  [
    document({ a: { reliability: 0.9 } }, { standby: 'a', spares: 1 }),
    'structure.standby: needs units whose lives end',
  ],
  [document({ a: { reliability: 1.2 } }, 'a'), 'components.a.reliability: Too big'],
  [document({ a: { ...a, rate: -1 } }, 'a'), 'components.a.rate: must lie between'],
  [document({ a: { distribution: 'weibull', scale: 1 } }, 'a'), 'components.a.shape: is required'],
  [document({ a: { distribution: 'cauchy' } }, 'a'), 'components.a.distribution: '],
  [document({ a: { rate: 1 } }, 'a'), 'components.a: needs a distribution'],
  [document({ a: { ...a, shap: 1 } }, 'a'), 'components.a.shap: is not a known field'],
  [document({ a: { project: 'shop', release: 'all' } }, 'a'), 'components.a.failuresPerDefect: is required'],
  [document(JSON.parse('{"__proto__": {"reliability": 1}}'), 'a'), 'components.__proto__: this name is reserved'],
  [
    document({ a }, 'x', { subsystems: { x: { series: ['x'] } } }),
    'subsystems.x.series[0]: the subsystem "x" contains itself',
  ],
  [document({ s0: a }, 's18', { subsystems: doubling }), 'brings the structure above 20000 blocks'],
  [
    document(
      { a },
      range(500).reduce<unknown>((inner) => ({ series: [inner] }), 'a'),
    ),
    'is nested more than 64 levels',
  ],
  [{ kind: 'sytem' }, 'kind: must be one of system, '],
  [[], 'A report document is a set of named fields'],
])('refusal %#', (given, message) => expect(refusal(given)).toContain(message));
