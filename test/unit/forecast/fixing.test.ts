import { analyzeFixing } from '../../../src/core/forecast/fixing.js';
import { DAY_MS } from '../../../src/core/time.js';

const defect = (found: number, fixed?: number) => ({
  foundAt: found * DAY_MS,
  open: fixed === undefined,
  resolvedAt: fixed === undefined ? null : fixed * DAY_MS,
  severity: null,
});
const times = (count: number, make: (index: number) => ReturnType<typeof defect>) =>
  Array.from({ length: count }, (_, index) => make(index));

describe('analyzeFixing', () => {
  it('counts open defects as not fixed yet, where the fixed ones alone would look quick', () => {
    const fixing = analyzeFixing([defect(0, 1), defect(0, 2), defect(0), defect(0), defect(0)], 10 * DAY_MS);
    expect(fixing.daysToFix).toEqual({ p05: 1, p25: 2, p50: null, p75: null, p95: null });
    expect(fixing).toMatchObject({ open: 3, fixed: 2 });
  });

  it('follows the backlog day by day, and ignores what happened after the date', () => {
    const { backlog } = analyzeFixing([defect(0, 2), defect(1, 9), defect(1.5, 3), defect(8)], 4 * DAY_MS);
    expect(backlog.map(({ open }) => open)).toEqual([1, 2, 2, 1, 1]);
    expect(backlog.at(-1).at).toBe('1970-01-05T00:00:00.000Z');
  });

  it('clears the backlog at the pace by which fixing outruns finding', () => {
    const defects = [...times(30, (day) => defect(0, 71 + day)), ...times(15, () => defect(90))];
    expect(analyzeFixing(defects, 100 * DAY_MS)).toMatchObject({
      pace: { days: 30, foundPerDay: 0.5, fixedPerDay: 1 },
      daysToClear: 30,
      daysToClearWithoutNew: 15,
    });
  });

  it('never clears a backlog that grows', () => {
    const fixing = analyzeFixing([defect(0, 1), defect(2), defect(3)], 4 * DAY_MS);
    expect(fixing).toMatchObject({ daysToClear: null, daysToClearWithoutNew: 8 });
  });

  it('says so when closed defects have no time of closing', () => {
    const fixing = analyzeFixing([{ ...defect(0), open: false }, defect(1)], 5 * DAY_MS);
    expect(fixing).toMatchObject({ open: 1, fixed: 1, warnings: [{ code: 'fix-times-missing' }] });
    expect(fixing.backlog.at(-1).open).toBe(1);
  });

  it('takes a fix dated before its report as immediate', () => {
    expect(analyzeFixing([defect(1.5, 1)], 5 * DAY_MS).daysToFix.p50).toBe(0);
  });

  it('keeps its curves short for a long history, and empty for none', () => {
    const long = analyzeFixing(
      times(5000, (day) => defect(day, day * 1.5)),
      5000 * DAY_MS,
    );
    expect(long.backlog.length).toBeLessThanOrEqual(120);
    expect(long.stillOpen.length).toBeLessThanOrEqual(120);
    expect(long.backlog.at(-1).open).toBe(1666);
    expect(analyzeFixing([], 0)).toMatchObject({ open: 0, backlog: [], stillOpen: [], daysToClear: 0 });
  });
});
