import { column, expectClose, prediction, refusedAt, warningsOf } from './support.js';

const parts = [
  { name: 'chip', count: 3, rate: 1e-6 },
  { name: 'fan', rate: 1e-6 },
];

test('phases average over a cycle, and a mission may end within one', () => {
  const phases = [
    { duration: 10, rate: 1e-3 },
    { duration: 30, rate: 1e-4 },
  ];
  expectClose(prediction({ phases }), { rate: 0.013 / 40, reliability: Math.exp(-0.013) });
  expectClose(prediction({ phases, missionTime: 95 }).reliability, Math.exp(-(0.026 + 0.01 + 0.0005)));
  expectClose(
    prediction({
      parts,
      phases: [
        { duration: 1, factor: 3 },
        { duration: 1, factor: 0 },
      ],
    }).rate,
    6e-6,
  );
});

test('a target is shared out in proportion to the rates', () => {
  const results = prediction({ parts, missionTime: 1000, targetReliability: 0.999 });
  expectClose(column(results.parts, 'allocatedReliability'), [0.999 ** 0.75, 0.999 ** 0.25]);
  expectClose(results.parts[1].allocatedRate, -Math.log(0.999) / 4000);
  expect(warningsOf({ kind: 'prediction', parts, missionTime: 1000, targetReliability: 0.999 })).toEqual([
    'target-missed',
  ]);
});

test('an error shared by a row widens the band', () => {
  expectClose(prediction({ parts, band: { sharedByType: true } }).band.sd, (Math.sqrt(10) * 1e-6) / 3);
});

test('a tiny probability of failure keeps its digits', () => {
  expectClose(prediction({ parts: [{ rate: 1e-24 }], missionTime: 1 }).unreliability, 1e-24);
});

test.each([
  [{}, 'parts'],
  [{ parts, targetReliability: 0.9 }, 'missionTime'],
  [{ parts, phases: [{ duration: 1, rate: 1 }] }, 'phases[0].rate'],
  [
    { parts: [{ rate: 1, factors: { heat: { model: 'arrhenius', celsius: 70 } } }] },
    'parts[0].factors.heat.referenceCelsius',
  ],
])('%j is refused at %s', (fields, path) => {
  expect(refusedAt(() => prediction(fields))).toBe(path);
});
