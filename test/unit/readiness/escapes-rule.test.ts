import { analyze, assessReadiness, type Context } from '../../../src/index.js';
import { dateOf, defectOn, fadingDays, releaseOn } from '../../support/defect-histories.js';
import { earlierReleasesWith, instantOn } from '../../support/earlier-releases.js';

const ESCAPES = { rule: 'escapes', days: 90, atMost: 40, confidence: 0.9 } as const;
const NO_BLOCKER = { rule: 'open', severity: 'blocker', atMost: 0 } as const;
const shipsOn = (day: number, otherReleases = earlierReleasesWith(4)): Context => ({
  version: '1.6.0',
  releaseDate: instantOn(day),
  otherReleases,
});
const assess = (day, defects, context, ...rules) => assessReadiness({ ...releaseOn(day, defects), context }, { rules });

describe('with fewer than ten defects', () => {
  const doubtsOf = (context, ...rules) => assess(0, [], context, ...rules).doubts.map(({ code }) => code);

  it('is judged by earlier releases', () => {
    expect(assess(0, [], shipsOn(5), ESCAPES, NO_BLOCKER).verdict).toBe('ready');
    expect(assess(0, [], shipsOn(5, earlierReleasesWith(200)), ESCAPES, NO_BLOCKER).verdict).toBe('not-ready');
  });

  it.each([
    ['only two releases', shipsOn(5, earlierReleasesWith(20, 2)), [ESCAPES]],
    ['releases without reports', shipsOn(5, earlierReleasesWith(1)), [ESCAPES]],
    ['releases younger than the window', shipsOn(5), [{ ...ESCAPES, days: 450 }]],
    ['a gate with another forecast rule', shipsOn(5), [ESCAPES, { rule: 'new', days: 30, atMost: 999 }]],
    ['a gate of open rules alone', shipsOn(5), [NO_BLOCKER]],
  ])('has too few for %s', (_, context, rules) => {
    expect(doubtsOf(context, ...rules)).toEqual(['too-few-defects']);
    expect(assess(0, [], context, ...rules).timing).toBeNull();
  });

  it('does not take a few mild defects to show that none will be severe', () => {
    const mild = [-2, -1].map((day) => defectOn(day, { severity: 'minor' }));
    const rule = { ...ESCAPES, severity: 'critical', atMost: 1 };
    expect(assess(0, mild, shipsOn(5, earlierReleasesWith(30)), rule).verdict).toBe('not-ready');
  });
});

it('agrees with the analysis, wherever the context is passed', () => {
  const [release, context] = [releaseOn(0, [defectOn(-1)]), shipsOn(20, earlierReleasesWith(30))];
  const gate = { rules: [{ ...ESCAPES, confidence: 0.95 }] };
  const readiness = assessReadiness(release, gate, { context });
  expect(readiness.rules[0].value).toBe(analyze(release.history, { context }).escapes.forecast.p95);
  expect(readiness).toEqual(assessReadiness({ ...release, context }, gate));
});

it('promises no date while it fails, and leaves the date to the other rules when it is met', () => {
  const defects = [...fadingDays().map((day) => defectOn(day)), defectOn(59, { open: true, severity: 'blocker' })];
  const failing = assess(60, defects, shipsOn(70), { ...ESCAPES, atMost: 0 }, NO_BLOCKER);
  expect(failing.timing).toBeNull();
  expect(failing.summary).toContain('no ready date');
  const { timing } = assess(60, defects, shipsOn(70), { ...ESCAPES, atMost: 9999 }, NO_BLOCKER);
  expect(timing.readyDate.p50 > dateOf(60)).toBe(true);
});

describe('once shipped', () => {
  const defects = [-5, 1, 2, 3, 95].map((day) => defectOn(day, { severity: day === 2 ? 'critical' : 'minor' }));
  const ruleOn = (day, fields, all = defects) => assess(day, all, shipsOn(0), { ...ESCAPES, ...fields }).rules[0];

  it('adds the forecast for the rest of the window to what has arrived', () => {
    const rest = analyze(releaseOn(30, defects).history, { context: shipsOn(0), horizon: 60 }).forecast.next;
    expect(ruleOn(30, { confidence: 0.95 }).value).toBe(3 + rest.p95);
    expect(ruleOn(30, { atMost: 2 })).toMatchObject({ status: 'fail', probability: 0 });
  });

  it('is a count when the window is over', () => {
    expect(ruleOn(100, { atMost: 3 })).toMatchObject({ status: 'pass', value: 3, probability: 1 });
    expect(ruleOn(100, { atMost: 1, severity: 'critical' })).toMatchObject({ status: 'pass', value: 1 });
  });

  it('allows that reports without a severity may be severe', () => {
    const unrated = [...defects, ...[4, 5, 6, 7].map((day) => defectOn(day, { severity: null }))];
    const statusWith = (how) => ruleOn(100, { atMost: 1, severity: 'critical', unrated: how }, unrated).status;
    expect([undefined, 'count', 'ignore'].map(statusWith)).toEqual(['fail', 'fail', 'pass']);
  });

  it('can fail but not pass without a forecast', () => {
    const statusAt = (atMost) => assess(30, defects, shipsOn(0, []), { ...ESCAPES, atMost }).rules[0].status;
    expect([2, 3].map(statusAt)).toEqual(['fail', 'unknown']);
  });
});

it('is unknown for a whole project and for a history without dates', () => {
  const defects = fadingDays().map((day) => defectOn(day));
  expect(assess(600, defects, { wholeProject: true }, ESCAPES).verdict).toBe('insufficient-evidence');
  const counts = assessReadiness({ history: { kind: 'counts', counts: [30, 9, 2] } }, { rules: [ESCAPES] });
  expect(counts.rules[0].status).toBe('unknown');
});

it('is cross-checked with its context', () => {
  const imported = Array.from({ length: 200 }, () => defectOn(-400));
  expect(assess(0, imported, shipsOn(5), ESCAPES)).toMatchObject({ verdict: 'ready', doubts: [] });
});
