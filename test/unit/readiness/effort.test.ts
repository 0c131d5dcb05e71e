import { analyze } from '../../../src/core/analyze.js';
import { effortClock } from '../../../src/core/readiness/effort.js';
import { assessReadiness } from '../../../src/core/readiness/index.js';
import { dateOf, defectOn, fadingDays, releaseOn, steadyDays } from '../../support/defect-histories.js';

const GATE = { rules: [{ rule: 'new', days: 30, atMost: 5, confidence: 0.9 } as const] };
const tested = (from, to, effort = 8) => steadyDays(to - from).map((day) => ({ date: dateOf(from + day), effort }));
const steady = steadyDays(60, 3).map((day) => defectOn(day));
const assess = (day, defects, effort) => assessReadiness({ ...releaseOn(day, defects), effort }, GATE);

it('does not take a holiday for growth, as the calendar does', () => {
  expect(assess(600, steady, []).verdict).toBe('ready');
  const [before, after] = [59, 600].map((day) => assess(day, steady, tested(0, 60)));
  expect(after.verdict).toBe('not-ready');
  expect(after.rules).toEqual(before.rules);
  expect(after.effort).toMatchObject({ fullPace: 8, recentPace: 0 });
  expect(after.timing.readyDate.p05).toBeNull();
  expect(after.timing.sentence).toContain('No test effort');
});

it('gives the headline the same clock as the verdict', () => {
  const effort = tested(0, 60);
  const { forecast } = analyze(releaseOn(600, steady).history, { effort, horizon: 30, models: [] });
  const { rules } = assessReadiness(
    { ...releaseOn(600, steady), effort },
    { rules: [{ ...GATE.rules[0], confidence: 0.95 }] },
  );
  expect(forecast.next.p95).toBe(rules[0].value);
  expect(forecast.rate.p05).toBeLessThan(3);
  expect(forecast.rate.p95).toBeGreaterThan(3);
  expect(forecast.inTestDays).toBe(true);
  expect(forecast.basis.sentence).toContain('full test days');
});

it('does not let a holiday pass an escapes rule', () => {
  const gate = { rules: [{ rule: 'escapes', days: 30, atMost: 5 } as const] };
  const release = { ...releaseOn(600, steady), context: { campaign: true } };
  expect(assessReadiness(release, gate).verdict).toBe('ready');
  expect(assessReadiness({ ...release, effort: tested(0, 60) }, gate)).toMatchObject({
    verdict: 'insufficient-evidence',
    summary: expect.stringContaining('testing has slowed'),
  });
});

it('is not made easier by token testing, or by stray reports during a holiday', () => {
  expect(assess(600, steady, [...tested(0, 60), ...tested(60, 601, 0.01)]).rules[0].value).toBeGreaterThan(50);
  const strays = steadyDays(40).map((day) => defectOn(60 + day));
  const [without, withStrays] = [steady, [...steady, ...strays]].map((all) => assess(100, all, tested(0, 60)));
  expect(withStrays.rules[0].value).toBeGreaterThan(0.8 * without.rules[0].value);
  expect(withStrays.effort.daysWithoutRecord).toBe(40);
});

it('makes no peak of the defects found before the log began', () => {
  const instants = steady.map(({ foundAt }) => foundAt);
  expect(effortClock(instants, tested(50, 60), dateOf(59), 'UTC').history).toEqual({
    kind: 'counts',
    counts: Array(60).fill(3),
    effort: Array(60).fill(8),
  });
});

it('is ready when testing goes on and finds nothing, in any unit of effort', () => {
  const defects = fadingDays().map((day) => defectOn(day));
  const [hours, minutes] = [8, 480].map((effort) => assess(400, defects, tested(0, 401, effort)));
  expect(hours.verdict).toBe('ready');
  expect(minutes.rules[0].probability).toBeCloseTo(hours.rules[0].probability, 6);
});

it('has no evidence when all effort is zero, and takes none from days to come', () => {
  expect(assess(600, steady, tested(0, 60, 0))).toMatchObject({
    verdict: 'insufficient-evidence',
    doubts: [{ code: 'no-effort' }],
  });
  expect(assess(59, steady, tested(0, 600))).toEqual(assess(59, steady, tested(0, 60)));
});

it("puts a defect on the day of the project's time zone", () => {
  const log = [0, 1].map((day) => ({ date: dateOf(day), effort: 1 }));
  const countsIn = (zone) => effortClock([Date.parse('2025-01-01T23:30:00Z')], log, dateOf(1), zone).history['counts'];
  expect([countsIn('UTC'), countsIn('Europe/Warsaw')]).toEqual([
    [1, 0],
    [0, 1],
  ]);
});
