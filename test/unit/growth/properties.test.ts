import fc from 'fast-check';
import { analyze } from '../../../src/core/analyze.js';
import { seededRandom } from '../../../src/core/numerics/random.js';
import { END, fitOf, intervalsOf, LAWS, simulate, timestampsOf } from './support.js';

const SEED = 20260101;

const simulated = fc
  .tuple(fc.constantFrom(...Object.keys(LAWS)), fc.integer({ min: 20, max: 80 }), fc.nat())
  .map(([model, total, seed]) => simulate(model, total, seededRandom(seed)).times);

const amount = fc.oneof(
  fc.nat(3),
  fc.double({ min: 1e-6, max: 100, noNaN: true }),
  fc.integer({ min: -12, max: 12 }).map((power) => 10 ** power),
);
const count = fc.oneof(fc.nat(1), fc.nat(100), fc.nat(1e6));
const list = (item) => fc.array(item, { maxLength: 25, size: 'max' });

const anyHistory = fc.oneof(
  fc.record({ kind: fc.constant('intervals'), intervals: list(amount), quietTail: amount }),
  list(fc.tuple(count, amount)).map((rows) => ({
    kind: 'counts',
    counts: [0, ...rows.map((row) => row[0])],
    effort: [1, ...rows.map((row) => row[1])],
  })),
  fc
    .tuple(list(fc.oneof(fc.nat(30), fc.double({ min: 0, max: 30, noNaN: true }))), fc.constantFrom(30, 31, 5000))
    .map(([days, end]) => timestampsOf(days, end)),
);

describe('for any history', () => {
  it('the analysis is plain JSON, and each fit is consistent', () => {
    const check = (history) => {
      const analysis = analyze(history, { targetMtbf: 10 });
      const unfit = [];
      JSON.stringify(analysis, (key, value) => {
        if (value === undefined || (typeof value === 'number' && !Number.isFinite(value))) unfit.push(key);
        return value;
      });
      expect(unfit).toEqual([]);
      for (const { status, reason, total, remaining, remainingInterval } of analysis.fits) {
        if (status !== 'converged') expect(reason).toMatch(/\w+ \w+.*\.$/);
        if (status === 'no-maximum' || status === 'not-applicable') expect(total).toBeNull();
        if (total !== null) expect(remaining).toBeCloseTo(Math.max(0, total - analysis.found), 3);
        if (!remainingInterval) continue;
        expect(remainingInterval.lower).toBeGreaterThanOrEqual(0);
        expect(remainingInterval.lower).toBeLessThanOrEqual(remaining);
        expect(remainingInterval.upper ?? Infinity).toBeGreaterThanOrEqual(remaining);
      }
    };
    fc.assert(fc.property(anyHistory, check), { seed: SEED, numRuns: 60 });
  });

  it('a change of unit changes no status and no total', () => {
    const check = (times, factor, asCounts) => {
      const counts = Array.from(
        { length: 10 },
        (_, period) => times.filter((time) => Math.floor(time / 10) === period).length,
      );
      const inUnit = (unit) =>
        asCounts
          ? { kind: 'counts' as const, counts, lengths: counts.map(() => unit) }
          : intervalsOf(
              times.map((time) => time * unit),
              END * unit,
            );
      const [plain, scaled] = [1, factor].map((unit) => analyze(inUnit(unit)).fits);
      plain.forEach(({ model, status, total }, index) => {
        expect([model, scaled[index].status]).toEqual([model, status]);
        expect((scaled[index].total ?? 1) / (total ?? 1)).toBeCloseTo(1, 3);
      });
    };
    fc.assert(fc.property(simulated, fc.constantFrom(1e-60, 1 / 7, 3600, 1e60), fc.boolean(), check), {
      seed: SEED,
      numRuns: 12,
    });
  });

  it('the order of timestamps does not matter', () => {
    const reordered = simulated.chain((days) =>
      fc.tuple(fc.constant(days), fc.shuffledSubarray(days, { minLength: days.length })),
    );
    const check = ([days, shuffled]) =>
      void expect(analyze(timestampsOf(shuffled, END))).toEqual(analyze(timestampsOf(days, END)));
    fc.assert(fc.property(reordered, check), { seed: SEED, numRuns: 4 });
  });
});

describe('on data simulated from the model', () => {
  it.each(['goel-okumoto', 'delayed-s', 'weibull'])('the 90%% interval of %s holds nine times in ten', (model) => {
    const held = fc.sample(fc.noBias(fc.nat()), { seed: SEED, numRuns: 200 }).filter((seed) => {
      const { times, left } = simulate(model, 100, seededRandom(seed));
      const { lower, upper } = fitOf(model, intervalsOf(times, END)).remainingInterval;
      return lower <= left && left <= (upper ?? Infinity);
    });
    // Three standard errors either way.
    expect(Math.abs(held.length / 200 - 0.9)).toBeLessThan(0.064);
  });
});
