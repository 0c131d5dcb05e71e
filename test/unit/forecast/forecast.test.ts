import { rewind } from '../../../src/core/backtest/rewind.js';
import { forecastTimeline } from '../../../src/core/forecast/forecast.js';
import { outlookOf } from '../../../src/core/forecast/outlook.js';
import { overrunWarnings } from '../../../src/core/forecast/overrun.js';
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

  const expectNextToNothing = (count: number) => {
    const { remaining, rate } = forecastOf(new Array(count).fill(0), 3650);
    expect(remaining.p95).toBeLessThanOrEqual(5);
    expect(rate.p50).toBeGreaterThan(0);
  };

  it.each([10, 500])(
    'expects next to nothing when %d defects on one day were followed by years of quiet',
    expectNextToNothing,
  );

  // A known limit, on the safe side: p95 is about 14. Once the forecast meets it, this fails until it is moved up.
  it.failing('expects as little after 100,000 on one day', () => expectNextToNothing(100_000));

  const expectSteadyInRange = (horizon: number) => {
    const times = Array.from({ length: 100_000 }, (_, index) => index / 100);
    const { p05, p95 } = forecastOf(times, 1000, horizon).next;
    expect(p05).toBeLessThanOrEqual(100 * horizon);
    expect(p95).toBeGreaterThanOrEqual(100 * horizon);
  };

  const expectSeldomOverrun = (kind: string, rate: number) => {
    const random = seededRandom(3);
    const overruns = Array.from({ length: 300 }).filter(() => {
      const times = [];
      for (let time = 0; time < 540; time -= Math.log(random()) / rate) times.push(time);
      const past = timelineOf(times, 450, kind);
      return times.length - past.found > outlookOf(past).next(90).quantile(0.95);
    });
    expect(overruns.length / 300).toBeLessThan(0.08);
  };

  it.each([1 / 24, 7, 90, 3650])('holds a steady 100 a day within its range over %d days', expectSteadyInRange);

  it.each([
    ['timestamps', 0.1],
    ['timestamps', 2],
    ['intervals', 0.1],
    ['intervals', 2],
  ])('is seldom overrun by a Poisson stream of %s at %d a day', expectSeldomOverrun);

  it('follows a long, slow decline', () => {
    const random = seededRandom(4);
    const times = Array.from({ length: 30_000 }, () => -365 * Math.log2(random())).sort((a, b) => a - b);
    // 30,000 / 16 are left after four half-lives, and 295 of those come in 90 days.
    const { next, remaining } = forecastOf(times, 1460);
    expect(Math.abs(next.p50 / 295 - 1)).toBeLessThan(0.15);
    expect(Math.abs(remaining.p50 / 1875 - 1)).toBeLessThan(0.15);
    expect(overrunWarnings(timelineOf(times, 1460))).toEqual([]);
  });

  it('warns that it may be too low when a fall has been overrun, but not by a stray report', () => {
    const faded = fadingDays(120, 30);
    const returned = [...faded, ...steadyDays(30).map((day) => 330 + 2 * day)];
    expect(overrunWarnings(timelineOf(returned, 400)).map(({ code }) => code)).toEqual(['forecast-overrun']);
    expect(overrunWarnings(timelineOf([...faded, 2000], 2010))).toEqual([]);
  });

  describe('after a burst', () => {
    const BURSTS = {
      '1,000 defects in 30 days': Array.from({ length: 1000 }, (_, index) => 0.03 * index),
      '200 imported on the first day': new Array(200).fill(0),
      '200 imported on day 100': new Array(200).fill(100),
    };
    const withTrickle = (burst: number[], gap: number, end: number) =>
      [...burst, ...Array.from({ length: end / gap }, (_, index) => (index + 0.5) * gap)].sort((a, b) => a - b);

    describe.each(Object.entries(BURSTS))('of %s', (_, burst) => {
      it.each([
        [3, 400],
        [3, 1000],
        [10, 1000],
      ])('carries on a defect every %d days that has held until day %d', (gap, end) => {
        const { next, remaining } = forecastOf(withTrickle(burst, gap, end), end);
        expect(next.p25).toBeLessThanOrEqual(90 / gap);
        expect(next.p75).toBeGreaterThanOrEqual(90 / gap);
        expect(remaining).toBeNull();
      });
    });

    it('still follows a tail that goes on falling', () => {
      // The rate is 100 / day, so 100 ln(1090 / 1000), or 8.6, come in the next 90 days.
      const times = Array.from({ length: 460 }, (_, index) => 10 * Math.exp(index / 100));
      const { next, remaining } = forecastOf(times, 1000);
      expect(next.p50).toBeLessThanOrEqual(9);
      expect(remaining).not.toBeNull();
    });
  });
});
