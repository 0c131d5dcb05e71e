import { analyze } from '../../../src/core/analyze.js';
import { poissonCdf, poissonQuantile } from '../../../src/core/distributions/poisson.js';
import { backlogFutures } from '../../../src/core/readiness/backlog.js';
import { daysBetween } from '../../../src/core/readiness/calendar.js';
import { costOptimumOf } from '../../../src/core/readiness/cost.js';
import { assessReadiness } from '../../../src/core/readiness/index.js';
import { FURTHEST_DAYS, timingOf } from '../../../src/core/readiness/timing.js';
import { dateOf, defectOn, fadingDays, releaseOn, steadyDays } from '../../support/defect-histories.js';

const GATE = { rules: [{ rule: 'new', days: 30, atMost: 5, confidence: 0.9 } as const] };
const defects = fadingDays().map((day) => defectOn(day));
const midway = releaseOn(60, defects);

describe('the ready date', () => {
  it('is the day by which the gate has first passed, while the target must pass on its own day', () => {
    const course = {
      today: dateOf(0),
      isIdle: false,
      quietChance: (days) => Math.min(0.9, days / 100),
      isFixed: (_, days) => days % 30 === 0,
    };
    const timing = timingOf(course, dateOf(61));
    expect(timing).toMatchObject({
      readyDate: { p05: dateOf(30), p25: dateOf(30), p50: dateOf(60), p75: dateOf(90), p95: null },
      quietDate: { p50: dateOf(50) },
      target: { chance: 0 },
    });
    expect(timing.sentence).toContain('New defects can make it fail again');
    expect(timingOf(course, dateOf(60)).target.chance).toBe(0.6);
  });

  it('says why a rule that is met today moves it', () => {
    const course = {
      today: dateOf(0),
      isIdle: false,
      quietChance: (days) => Math.min(1, days / 100),
      isFixed: (_, days) => days === 0 || days > 140,
    };
    expect(timingOf(course, null).sentence).toMatch(new RegExp(`around ${dateOf(141)}.*met today.*${dateOf(50)}`));
  });

  describe('with one open critical defect, where a fix takes a week', () => {
    const fixedInAWeek = (day, severity) => ({ ...defectOn(day, { severity }), resolvedAt: defectOn(day + 7).foundAt });
    const daysToReady = (others) => {
      const release = releaseOn(100, [...others, defectOn(98, { severity: 'critical', open: true })]);
      const { timing } = assessReadiness(release, { rules: [{ rule: 'open', severity: 'critical', atMost: 0 }] });
      return daysBetween(dateOf(100), timing.readyDate.p50);
    };

    it('goes by the fixes of milder defects when it is the first', () => {
      expect(daysToReady(steadyDays(100).map((day) => fixedInAWeek(day, 'minor')))).toBeLessThan(14);
    });

    it('is in sight although more keep coming, so that on most days one is open', () => {
      const others = steadyDays(90).map((day) => fixedInAWeek(day, day % 5 === 0 ? 'critical' : 'minor'));
      expect(daysToReady(others)).toBeLessThan(30);
    });
  });

  it('is today for a release that is ready', () => {
    expect(assessReadiness(releaseOn(600, defects), GATE).timing.readyDate.p95).toBe(dateOf(600));
  });

  it('has an even chance at its median, and none at a target that is past', () => {
    const chanceOn = (targetDate) => assessReadiness(midway, GATE, { targetDate }).timing.target.chance;
    expect(Math.abs(chanceOn(assessReadiness(midway, GATE).timing.readyDate.p50) - 0.5)).toBeLessThan(0.08);
    expect(chanceOn(dateOf(10))).toBe(0);
  });

  it('comes twice as soon with twice the testing, which leaves the verdict alone', () => {
    const [usual, doubled] = [1, 2].map((testing) => assessReadiness(midway, GATE, { testing }));
    const [slow, fast] = [usual, doubled].map(({ timing }) => daysBetween(dateOf(60), timing.readyDate.p50));
    expect(slow / fast).toBeCloseTo(2, 0);
    expect(doubled.rules).toEqual(usual.rules);
  });

  it('waits for open defects at the pace that the team fixes them', () => {
    const daysToClear = (days) => {
      const fixed = fadingDays().map((day) => defectOn(day, { severity: 'minor' }));
      const blockers = [490, 500, 510, 520, 530, 540].map((day) => ({
        ...defectOn(day, { severity: 'blocker' }),
        resolvedAt: defectOn(day + days).foundAt,
      }));
      const release = releaseOn(600, [...fixed, ...blockers, defectOn(599, { severity: 'blocker', open: true })]);
      const { timing } = assessReadiness(release, { rules: [{ rule: 'open', severity: 'blocker', atMost: 0 }] });
      return daysBetween(dateOf(600), timing.readyDate.p50);
    };
    expect(daysToClear(1)).toBeLessThan(14);
    expect(daysToClear(50)).toBeGreaterThan(28);
  });
});

describe('the backlog', () => {
  // With shape 1.5 and scale 10 days, a share (1 + t / 10)^-1.5 is open after t days.
  const fixed = steadyDays(2000).map((index) => ({
    ...defectOn(0),
    resolvedAt: defectOn(10 * ((1 - (index + 0.5) / 2000) ** (-1 / 1.5) - 1)).foundAt,
  }));
  const chanceIn30Days = (ages, atMost, rate = 0) => {
    const all = [...fixed, ...ages.map((age) => defectOn(3000 - age, { open: true }))];
    const arrivals = [Array(FURTHEST_DAYS).fill(rate)];
    const futures = backlogFutures({ rule: 'open', atMost }, all, defectOn(3000).foundAt, arrivals);
    return futures.filter((holds) => holds[30]).length / futures.length;
  };

  it('clears a fresh defect sooner than one that has lingered', () => {
    const [fresh, old] = [4 ** -1.5, 1.1 ** -1.5].map((stillOpen) => 1 - stillOpen * 0.5 ** (30 / 730));
    expect(chanceIn30Days([0], 0)).toBeCloseTo(fresh, 1);
    expect(chanceIn30Days([0, 290], 0)).toBeCloseTo(fresh * old, 1);
    expect(chanceIn30Days([0, 290], 1)).toBeCloseTo(1 - (1 - fresh) * (1 - old), 1);
    expect(chanceIn30Days(Array(800).fill(0), Math.floor(800 * (1 - fresh)))).toBeCloseTo(0.5, 1);
  });

  it('is refilled by new defects', () => {
    // The integral of that share over 30 days is 10.
    expect(chanceIn30Days([], 0, 0.1)).toBeCloseTo(Math.exp(-1), 1);
    expect([chanceIn30Days([], 9000, 1000), chanceIn30Days([], 12_000, 1000)]).toEqual([expect.closeTo(0, 0), 1]);
  });
});

describe('the cost-optimal date', () => {
  const [total, rate] = [300, 0.02];
  const next = (days) => {
    const mean = -total * Math.expm1(-rate * days);
    return {
      quantile: (level) => poissonQuantile(mean, level),
      probabilityAtMost: (count) => (count < 0 ? 0 : poissonCdf(mean, count)),
    };
  };
  const outlook = { next, remaining: next(Infinity) };
  const optimum = (testDay, pace = 1) =>
    costOptimumOf(outlook, { testDay, defectBefore: 100, defectAfter: 1100 }, { today: dateOf(0), pace });

  it.each([1, 2])("matches Okumoto and Goel's closed form at a pace of %i", (pace) => {
    const exact = Math.log((total * rate * pace * (1100 - 100)) / 2000) / (rate * pace);
    const { date, costOfShippingNow } = optimum(2000, pace);
    expect(Math.abs(daysBetween(dateOf(0), date) - exact)).toBeLessThan(1);
    expect(costOfShippingNow / (total * 1100)).toBeCloseTo(1, 3);
  });

  it.each([60, 150])('assumes the defects that the headline gives on day %i', (day) => {
    const release = releaseOn(day, defects);
    const costs = { testDay: 100, defectBefore: 100, defectAfter: 1000 };
    const { remaining, next } = analyze(release.history, { horizon: FURTHEST_DAYS, models: [] }).forecast;
    const { p50 } = remaining ?? next;
    expect(assessReadiness(release, GATE, { costs }).costOptimum).toMatchObject({
      defects: p50,
      costOfShippingNow: 1000 * p50,
    });
  });

  it('is today when testing is dear, and out of sight when it is free', () => {
    expect([optimum(7000).date, optimum(0).date]).toEqual([dateOf(0), null]);
  });
});
