import { expectClose, refusedAt, run, warningsOf } from './support.js';

test('seeding and capture–recapture scale what was found by the share recovered', () => {
  expectClose(run({ kind: 'seeding', seeded: 20, seededFound: 15, realFound: 60 }), { total: 80, remaining: 20 });
  expectClose(run({ kind: 'capture-recapture', foundByFirst: 30, foundBySecond: 20, foundByBoth: 10 }), {
    total: 60,
    remaining: 20,
  });
});

test('without a match there is no estimate and no upper limit', () => {
  const document = { kind: 'seeding', seeded: 20, seededFound: 0, realFound: 6 };
  expect(run(document)).toMatchObject({ remaining: null, remainingInterval: { upper: null } });
  expect(warningsOf(document)).toEqual(['no-upper-limit']);
});

test('runs give an MTBF for each cause', () => {
  const runs = [
    { hours: 10, count: 9 },
    { hours: 5, failure: 'software', count: 2 },
  ];
  expectClose(run({ kind: 'mtbf-from-runs', runs }), {
    mtbf: 50,
    byCause: { software: { mtbf: 50 }, hardware: { mtbf: null } },
  });
});

test.each([
  [{ kind: 'seeding', seeded: 2, seededFound: 3, realFound: 1 }, 'seededFound'],
  [{ kind: 'capture-recapture', foundByFirst: 2, foundBySecond: 9, foundByBoth: 3 }, 'foundByBoth'],
  [{ kind: 'mtbf-from-runs', runs: [{ hours: 1 }], timeUnit: 'days' }, 'timeUnit'],
])('%j is refused at %s', (document, path) => {
  expect(refusedAt(() => run(document))).toBe(path);
});
