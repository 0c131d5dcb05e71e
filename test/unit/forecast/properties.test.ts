import fc from 'fast-check';
import { forecastTimeline } from '../../../src/core/forecast/forecast.js';
import { outlookOf } from '../../../src/core/forecast/outlook.js';
import { DAY_MS, isoOf } from '../../../src/core/time.js';
import { toTimeline } from '../../../src/core/timeline.js';

const NAMES = ['p05', 'p25', 'p50', 'p75', 'p95'];

const check = (property) => fc.assert(property, { seed: 20260131, numRuns: 120 });
const forecastOf = (history, horizon?) => forecastTimeline(toTimeline(history), horizon).forecast;
const expectAscending = (values: number[]) => expect(values).toEqual(values.toSorted((a, b) => a - b));

const powerOfTen = (lowest: number, highest: number) =>
  fc.integer({ min: 100 * lowest, max: 100 * highest }).map((hundredths) => 10 ** (hundredths / 100));
const gap = fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 9 }), powerOfTen(-3, 3));
const many = (item) => fc.array(item, { minLength: 10, maxLength: 80, size: 'max' });

const intervals = fc.record({ kind: fc.constant('intervals'), intervals: many(gap), quietTail: powerOfTen(-3, 4) });
const counts = many(fc.tuple(fc.oneof(fc.nat(3), fc.nat(100_000)), powerOfTen(-1, 2))).map((periods) => ({
  kind: 'counts',
  counts: [10, ...periods.map(([count]) => count)],
  lengths: [1, ...periods.map(([, length]) => length)],
}));
const timestamps = fc.tuple(many(gap), gap).map(([gaps, quiet]) => {
  let day = 0;
  const found = gaps.map((days: number) => isoOf((day += days) * DAY_MS));
  return { kind: 'timestamps', found, asOf: isoOf((day + quiet) * DAY_MS) };
});
const histories = fc.oneof(intervals, counts, timestamps);
const horizons = powerOfTen(-3, 5);
const levels = fc.integer({ min: 1, max: 999 }).map((thousandths) => thousandths / 1000);

describe('every forecast', () => {
  it('is plain JSON, and its counts are whole, ordered, growing and never above what remains', () => {
    check(
      fc.property(histories, horizons, (history, horizon) => {
        const forecast = forecastOf(history, horizon);
        const { next, remaining, fan, rate, milestones } = forecast;
        expect(JSON.parse(JSON.stringify(forecast))).toEqual(forecast);
        expect(fan.at(-1)).toEqual({ time: horizon, ...next });
        expect(NAMES.every((name) => Number.isSafeInteger(next[name]) && next[name] >= 0)).toBe(true);
        for (const quantiles of [next, remaining ?? next, rate]) expectAscending(NAMES.map((name) => quantiles[name]));
        for (const name of NAMES) expectAscending([...fan, remaining ?? next].map((step) => step[name]));
        for (const { time } of milestones) expectAscending(NAMES.map((name) => time[name] ?? Number.MAX_VALUE));
      }),
    );
  });

  it('is the same in any unit of a test clock', () => {
    check(
      fc.property(fc.oneof(intervals, counts), horizons, powerOfTen(-9, 9), (history, horizon, factor) => {
        const scale = (times) => times.map((time) => time * factor);
        const rescaled =
          'lengths' in history
            ? { ...history, lengths: scale(history.lengths) }
            : { ...history, intervals: scale(history.intervals), quietTail: history.quietTail * factor };
        const [before, after] = [forecastOf(history, horizon), forecastOf(rescaled, horizon * factor)];
        expect([after.next, after.remaining]).toEqual([before.next, before.remaining]);
        expect((after.rate.p50 * factor) / before.rate.p50).toBeCloseTo(1, 6);
      }),
    );
  });

  it('does not depend on the order of the timestamps', () => {
    const withShuffled = timestamps.chain((history) =>
      fc.tuple(fc.constant(history), fc.shuffledSubarray(history.found, { minLength: history.found.length })),
    );
    check(
      fc.property(
        withShuffled,
        ([history, found]) => void expect(forecastOf({ ...history, found })).toEqual(forecastOf(history)),
      ),
    );
  });
});

describe('every outlook', () => {
  it('has quantiles that agree with its probabilities', () => {
    check(
      fc.property(histories, horizons, horizons, levels, (history, horizon, delay, level) => {
        const outlook = outlookOf(toTimeline(history));
        const next = outlook.next(horizon, delay);
        expect(next.probabilityAtMost(next.quantile(level))).toBeGreaterThanOrEqual(level);
        expect(next.probabilityAtMost(next.quantile(level) - 1)).toBeLessThan(level);
        expect(outlook.probabilityRateAtMost(outlook.rateQuantile(level))).toBeCloseTo(level, 6);
      }),
    );
  });

  it('is at a rate when it says that it reaches it', () => {
    check(
      fc.property(histories, levels, (history, level) => {
        const outlook = outlookOf(toTimeline(history));
        const rate = outlook.rateQuantile(level) / 2;
        const time = outlook.timeToRate(rate, level);
        if (time === null) expect(outlook.rateQuantile(level, 1e12)).toBeGreaterThan(rate);
        else expect(outlook.rateQuantile(level, time) / rate).toBeCloseTo(1, 6);
      }),
    );
  });

  it('is itself after no delay, and finite after any', () => {
    check(
      fc.property(histories, horizons, horizons, levels, (history, horizon, delay, level) => {
        const outlook = outlookOf(toTimeline(history));
        expect(outlook.after(0, level).next(horizon).quantile(0.95)).toBe(outlook.next(horizon).quantile(0.95));
        expect(Number.isFinite(outlook.after(delay, level).rateQuantile(0.5))).toBe(true);
      }),
    );
  });
});
