import { rewind } from '../../../src/core/backtest/rewind.js';
import { forecastTimeline } from '../../../src/core/forecast/forecast.js';
import { outlookOf } from '../../../src/core/forecast/outlook.js';
import { seededRandom } from '../../../src/core/numerics/random.js';
import { fadingDays, steadyDays } from '../../support/defect-histories.js';

const timelineOf = (times: number[], end: number, kind = 'timestamps') =>
  rewind({ kind, times, end, found: times.length, startMs: 0 } as Parameters<typeof rewind>[0], end);
const forecastOf = (times: number[], end: number, horizon?: number) =>
  forecastTimeline(timelineOf(times, end), horizon).forecast;

describe('forecastTimeline', () => {
  it('starts at ten defects, and says why not before', () => {
    expect(forecastTimeline(timelineOf(steadyDays(9), 9))).toEqual({
      forecast: null,
      warnings: [{ code: 'no-forecast', message: 'A forecast needs at least 10 defects, and this history has 9.' }],
    });
    const { p05, p95 } = forecastOf(steadyDays(10), 10).next;
    expect(p95).toBeGreaterThan(10 * p05);
  });

  it('needs a test clock that has moved', () => {
    const { forecast, warnings } = forecastTimeline(timelineOf(new Array(12).fill(0), 0, 'intervals'));
    expect(forecast).toBeNull();
    expect(warnings[0].message).toMatch(/needs some test time/);
  });

  it('looks 90 days or a fifth of the test ahead, and refuses a horizon that is no time', () => {
    expect(forecastOf(steadyDays(50), 50).horizon).toBe(90);
    expect(forecastTimeline(timelineOf(steadyDays(50), 50, 'intervals')).forecast.horizon).toBe(10);
    for (const horizon of [0, -1, NaN, Infinity])
      expect(() => forecastOf(steadyDays(50), 50, horizon)).toThrow(/^horizon/);
  });

  it('gives what remains only while the rate is down', () => {
    const steady = forecastTimeline(timelineOf(steadyDays(200), 200));
    expect([steady.forecast.remaining, steady.warnings[0].code]).toEqual([null, 'remaining-unknown']);

    const faded = forecastTimeline(timelineOf(fadingDays(120, 30), 90));
    expect(faded.warnings).toEqual([]);
    // 120 / e³, or 6, are still to come.
    expect(faded.forecast.remaining.p05).toBeLessThanOrEqual(6);
    expect(faded.forecast.remaining.p95).toBeGreaterThan(6);

    const flare = steadyDays(5, 6).map((day) => 700 + day);
    expect(forecastOf([...steadyDays(50, 2), ...flare], 705).remaining).toBeNull();
  });

  it.each([10, 500, 100_000])(
    'expects next to nothing when %d defects on one day were followed by years of quiet',
    (count) => {
      const { remaining, rate } = forecastOf(new Array(count).fill(0), 3650);
      expect(remaining.p95).toBeLessThanOrEqual(5);
      expect(rate.p50).toBeGreaterThan(0);
    },
  );

  it.each([1 / 24, 7, 90, 3650])('holds a steady 100 a day within its range over %d days', (horizon) => {
    const { p05, p95 } = forecastOf(
      steadyDays(1000, 100).map((_, index) => index / 100),
      1000,
      horizon,
    ).next;
    expect(p05).toBeLessThanOrEqual(100 * horizon);
    expect(p95).toBeGreaterThanOrEqual(100 * horizon);
  });

  it.each([
    ['timestamps', 0.1],
    ['timestamps', 2],
    ['intervals', 0.1],
    ['intervals', 2],
  ])('is seldom overrun by a Poisson stream of %s at %d a day', (kind, rate) => {
    const random = seededRandom(3);
    const overruns = Array.from({ length: 300 }).filter(() => {
      const times = [];
      for (let time = 0; time < 540; time -= Math.log(random()) / rate) times.push(time);
      const past = timelineOf(times, 450, kind);
      return times.length - past.found > outlookOf(past).next(90).quantile(0.95);
    });
    expect(overruns.length / 300).toBeLessThan(0.08);
  });
});
