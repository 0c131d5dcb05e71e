import { analyze } from '../../../src/core/analyze.js';
import { backtest } from '../../../src/core/backtest/backtest.js';
import { accuracyOf } from '../../../src/core/backtest/scoring.js';
import { defectOn, fadingDays, releaseOn } from '../../support/defect-histories.js';

const counts = [30, 22, 17, 11, 9, 6, 4, 2, 2, 1];

describe('backtest', () => {
  it('replays counts period by period', () => {
    const progress = [];
    const { origins, methods } = backtest(
      { kind: 'counts', counts },
      { horizon: 2, onProgress: (...step) => progress.push(step) },
    );
    expect(origins.map(({ time }) => time)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(origins.map(({ actual }) => actual)).toEqual([39, 28, 20, 15, 10, 6, 4, 3]);
    expect(origins.map(({ naive }) => naive)).toEqual([60, 52, 39, 28, 20, 15, 10, 6]);
    expect(origins[3].models).toContainEqual({ model: 'constant-rate', expected: expect.closeTo(40, 6) });
    expect(progress).toEqual(origins.map((_, index) => [index + 1, 8]));

    const scoreOf = (name: string) => methods.find(({ method }) => method === name).scoreOverNaive;
    expect(scoreOf('naive')).toBe(1);
    expect(scoreOf('goel-okumoto')).toBeLessThan(1);
    expect(scoreOf('constant-rate')).toBeGreaterThan(1);
  });

  it('shows at each origin what an analysis on that day gave', () => {
    const { history } = releaseOn(
      200,
      fadingDays().map((day) => defectOn(day)),
    );
    const { origins, warnings } = backtest(history, { horizon: 100 });
    expect(origins).toHaveLength(4);
    expect(warnings.map(({ code }) => code)).toEqual(['few-trials']);
    for (const { at, found, forecast } of origins) {
      const then = analyze({ ...history, asOf: at } as typeof history, { horizon: 100, models: ['constant-rate'] });
      expect([found, forecast]).toEqual([then.found, then.forecast.next]);
    }
  });

  it('takes at most 24 origins, and never less than a period ahead', () => {
    const { origins } = backtest({ kind: 'counts', counts: new Array(100).fill(5) }, { horizon: 0.01 });
    expect(origins.length).toBe(24);
    expect(origins.every(({ horizon, actual }) => horizon === 1 && actual === 5)).toBe(true);
  });

  it.each([
    [{ kind: 'intervals' as const, intervals: [1, 2, 3] }, /needs 10 defects, and it has 3/],
    [{ kind: 'intervals' as const, intervals: new Array(11).fill(1) }, /Try a shorter horizon/],
    [{ kind: 'intervals' as const, intervals: new Array(11).fill(0) }, /too short/],
    [{ kind: 'counts' as const, counts: [50] }, /too short/],
  ])('says why %j cannot be replayed', (history, message) => {
    expect(backtest(history)).toMatchObject({
      origins: [],
      methods: [],
      warnings: [{ code: 'too-short', message: expect.stringMatching(message) }],
    });
  });

  it('stays plain JSON when everything came on the first day', () => {
    const result = backtest(releaseOn(135, new Array(20).fill(defectOn(0))).history);
    expect(result.origins).toHaveLength(2);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });
});

describe('accuracyOf', () => {
  it('scores a single number by its miss on the log scale', () => {
    const accuracy = accuracyOf([{ quantiles: { p05: 1, p25: 1, p50: 1, p75: 1, p95: 1 }, actual: 3 }]);
    expect(accuracy).toEqual({
      trials: 1,
      score: expect.closeTo(Math.LN2, 12),
      error: expect.closeTo(Math.LN2, 12),
      coverage: 0,
    });
  });
});
