import { poissonCdf, poissonQuantile } from '../../../src/core/distributions/poisson.js';
import type { Outlook } from '../../../src/core/forecast/outlook.js';
import { backlogChance } from '../../../src/core/readiness/backlog.js';
import { daysBetween } from '../../../src/core/readiness/calendar.js';
import { costOptimumOf } from '../../../src/core/readiness/cost.js';
import { assessReadiness } from '../../../src/core/readiness/index.js';
import { timingOf } from '../../../src/core/readiness/timing.js';
import { dateOf, defectOn, fadingDays, releaseOn, steadyDays } from '../../support/defect-histories.js';

const GATE = { rules: [{ rule: 'new', days: 30, atMost: 5, confidence: 0.9 } as const] };
const defects = fadingDays().map((day) => defectOn(day));
const midway = releaseOn(60, defects);

describe('the ready date', () => {
  it('is the first day with each chance', () => {
    const course = {
      today: dateOf(0),
      isIdle: false,
      chancesAfter: (days) => ({ finding: Math.min(1, days / 64), fixing: 0.5 }),
    };
    expect(timingOf(course, dateOf(16))).toMatchObject({
      readyDate: { p05: dateOf(7), p25: dateOf(32), p50: dateOf(90), p95: null },
      quietDate: { p50: dateOf(32) },
      target: { chance: 0.125 },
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
      const blockers = [520, 530, 540].map((day) => ({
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
    const outlook = { rateQuantile: () => rate } as unknown as Outlook;
    return backlogChance({ rule: 'open', atMost }, all, defectOn(3000).foundAt, outlook, 1)(30);
  };

  it('clears a fresh defect sooner than one that has lingered', () => {
    const [fresh, old] = [1 - 4 ** -1.5, 1 - 1.1 ** -1.5];
    expect(chanceIn30Days([0], 0)).toBeCloseTo(fresh, 2);
    expect(chanceIn30Days([0, 290], 0)).toBeCloseTo(fresh * old, 2);
    expect(chanceIn30Days([0, 290], 1)).toBeCloseTo(1 - (1 - fresh) * (1 - old), 2);
    expect(chanceIn30Days(Array(800).fill(0), 100)).toBeCloseTo(0.52, 1);
  });

  it('is refilled by new defects', () => {
    // The integral of that share over 30 days is 10.
    expect(chanceIn30Days([], 0, 0.1)).toBeCloseTo(Math.exp(-1), 2);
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

  it('is today when testing is dear, and out of sight when it is free', () => {
    expect([optimum(7000).date, optimum(0).date]).toEqual([dateOf(0), null]);
  });
});
