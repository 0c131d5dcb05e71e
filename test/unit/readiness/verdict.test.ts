import type { Defect } from '../../../src/core/defects/defect.js';
import { outlookOf } from '../../../src/core/forecast/outlook.js';
import { assessReadiness, DEFAULT_GATE } from '../../../src/core/readiness/index.js';
import { withDoubts } from '../../../src/core/readiness/verdict.js';
import { chance } from '../../../src/core/readiness/wording.js';
import { toTimeline } from '../../../src/core/timeline.js';
import { defectOn, fadingDays, releaseOn, steadyDays } from '../../support/defect-histories.js';

const NO_BLOCKER = { rule: 'open', severity: 'blocker', atMost: 0 } as const;
const CALM = { rule: 'new', days: 90, atMost: 5, confidence: 0.95 } as const;
const FEW_LEFT = { rule: 'remaining', atMost: 10, confidence: 0.9 } as const;
const GATE = { rules: [NO_BLOCKER, CALM, FEW_LEFT] };

const faded = (fields: Partial<Defect> = {}) => fadingDays().map((day) => defectOn(day, fields));
const steady = (perDay = 1, fields: Partial<Defect> = {}) =>
  steadyDays(200, perDay).map((day) => defectOn(day, fields));
const quiet = releaseOn(600, faded());
const busy = releaseOn(200, steady());
const openBlocker = defectOn(5, { open: true, severity: 'blocker' });
const ruleOn = (release, rule) => assessReadiness(release, { rules: [rule] }).rules[0];

/** The verdict by the strictest rule on new defects that the release's own forecast meets. */
const justMet = (release) => assessReadiness(release, { rules: [{ ...CALM, atMost: ruleOn(release, CALM).value }] });

describe('the verdict', () => {
  it.each([GATE, DEFAULT_GATE])('is ready once a release has gone quiet, and not while it is busy', (gate) => {
    expect(assessReadiness(quiet, gate).verdict).toBe('ready');
    expect(assessReadiness(busy, gate).verdict).toBe('not-ready');
  });

  it.each([0, 9])('is never ready from %i defects, even for a gate of open rules alone', (count) => {
    const readiness = assessReadiness(releaseOn(600, faded().slice(0, count)), { rules: [NO_BLOCKER] });
    expect(readiness).toMatchObject({ verdict: 'insufficient-evidence', doubts: [{ code: 'too-few-defects' }] });
  });

  it.each([[[0]], [[0, 1]]])('is not ready on the strength of a bulk import on the days %j', (importDays) => {
    const imported = importDays.flatMap((day) => Array.from({ length: 200 }, () => defectOn(day)));
    // One every 12 days is 7.5 in 90 days, with no sign of slowing.
    const trickle = Array.from({ length: 80 }, (_, index) => defectOn(12 * (index + 1)));
    const gate = { rules: [CALM] };
    expect(assessReadiness(releaseOn(971, trickle), gate).verdict).toBe('not-ready');
    expect(assessReadiness(releaseOn(971, [...imported, ...trickle]), gate).verdict).toBe('not-ready');
    // One every 30 days is too few for the forecast to be sure that the fall has ended.
    const slowTrickle = Array.from({ length: 32 }, (_, index) => defectOn(30 * (index + 1)));
    expect(justMet(releaseOn(971, [...imported, ...slowTrickle]))).toMatchObject({
      verdict: 'insufficient-evidence',
      doubts: [{ code: 'bulk-import' }, { code: 'rate-levelled-off' }],
    });
    expect(assessReadiness(releaseOn(971, imported), gate).verdict).toBe('ready');
  });

  it('is not ready on a rate that fell once and has held steady above the gate since', () => {
    const burst = steadyDays(30, 30).map((day) => defectOn(day));
    const trickleEvery = (days) => Array.from({ length: 960 / days }, (_, index) => defectOn(days * (index + 1)));
    const releaseWith = (days) => releaseOn(971, [...burst, ...trickleEvery(days)]);
    const judge = (days) => assessReadiness(releaseWith(days), { rules: [CALM] });
    expect(judge(12).verdict).toBe('not-ready');
    expect(justMet(releaseWith(30))).toMatchObject({
      verdict: 'insufficient-evidence',
      doubts: [{ code: 'rate-levelled-off' }],
    });
    expect(judge(96).verdict).toBe('ready');
  });

  it('is not ready when one rule fails, whatever else is unknown', () => {
    const readiness = assessReadiness(releaseOn(600, [openBlocker]), GATE);
    expect(readiness.rules.map(({ status }) => status)).toEqual(['fail', 'unknown', 'unknown']);
    expect(readiness.verdict).toBe('not-ready');
    expect(readiness.summary).toBe('1 defect of blocker severity is open, but the gate allows none.');
  });

  it('loses ready to a doubt, and keeps not-ready', () => {
    const doubt = { code: 'source-failing', message: 'Jira is failing.' };
    expect(withDoubts(assessReadiness(quiet, GATE), [doubt])).toMatchObject({
      verdict: 'insufficient-evidence',
      summary: doubt.message,
    });
    expect(withDoubts(assessReadiness(busy, GATE), [doubt]).verdict).toBe('not-ready');
  });

  it('is plain JSON for a history of any kind', () => {
    const gate = { rules: [CALM, FEW_LEFT, { rule: 'mtbf', atLeast: 1e9 } as const] };
    const histories = [
      quiet.history,
      releaseOn(0, Array(30).fill(defectOn(0))).history,
      { kind: 'intervals' as const, intervals: Array(12).fill(0) },
      { kind: 'counts' as const, counts: [90, 40, 9, 1, 0, 0, 0, 0] },
    ];
    for (const history of histories) {
      const readiness = assessReadiness({ history }, gate, { costs: { testDay: 1, defectBefore: 1, defectAfter: 9 } });
      expect(JSON.parse(JSON.stringify(readiness))).toEqual(readiness);
    }
  });
});

describe('forecast rules', () => {
  const release = releaseOn(150, faded());
  const outlook = outlookOf(toTimeline(release.history));

  it('take their probability and value from the forecast', () => {
    const next = outlook.next(90);
    expect(ruleOn(release, CALM)).toMatchObject({ probability: next.probabilityAtMost(5), value: next.quantile(0.95) });
    const mission = ruleOn(release, { rule: 'reliability', days: 2, atLeast: 0.5 });
    expect(mission.value).toBe(outlook.next(2).probabilityAtMost(0));
  });

  it('treat an MTBF and its reciprocal intensity alike', () => {
    const mtbf = ruleOn(release, { rule: 'mtbf', atLeast: 8 });
    const intensity = ruleOn(release, { rule: 'intensity', atMost: 1 / 8 });
    expect(mtbf.probability).toBe(intensity.probability);
    expect(mtbf.value * intensity.value).toBeCloseTo(1, 9);
  });

  it.each([undefined, 'critical'])('pass exactly when the value meets the threshold (severity %s)', (severity) => {
    const { value } = ruleOn(releaseOn(60, faded()), { ...CALM, severity });
    const statusAt = (atMost) => ruleOn(releaseOn(60, faded()), { ...CALM, severity, atMost }).status;
    expect([statusAt(value - 1), statusAt(value)]).toEqual(['fail', 'pass']);
    const rate = ruleOn(release, { rule: 'intensity', atMost: 1, severity }).value;
    expect(ruleOn(release, { rule: 'intensity', atMost: rate, severity }).probability).toBeCloseTo(0.9, 3);
  });

  it('can fail but not pass a remaining rule while the total is unknown', () => {
    expect(ruleOn(busy, FEW_LEFT)).toMatchObject({ status: 'fail', probability: null });
    expect(ruleOn(busy, { ...FEW_LEFT, atMost: 100_000 }).status).toBe('unknown');
  });

  it('give the same answer in any unit of a test clock', () => {
    const intervals = fadingDays().map((day, index, days) => day - (days[index - 1] ?? 0));
    const [hours, seconds] = [1, 3600].map((unit) =>
      ruleOn(
        { history: { kind: 'intervals', intervals: intervals.map((gap) => gap * unit) } },
        { ...CALM, days: 30 * unit },
      ),
    );
    expect(seconds.probability).toBeCloseTo(hours.probability, 4);
  });
});

describe('severity', () => {
  const fewCritical = { rule: 'new', days: 30, atMost: 3, confidence: 0.9, severity: 'critical' };

  it('lets minor defects pass a rule about critical ones, without being certain', () => {
    const result = ruleOn(releaseOn(200, steady(1, { severity: 'minor' })), fewCritical);
    expect(result.status).toBe('pass');
    expect(result.probability).toBeLessThan(0.9999);
    expect(ruleOn(releaseOn(200, steady(1, { severity: 'blocker' })), fewCritical).status).toBe('fail');
  });

  it('weighs recent severe defects above early ones', () => {
    const withCritical = (from) =>
      steadyDays(200).map((day) => defectOn(day, { severity: day >= from && day < from + 15 ? 'critical' : 'minor' }));
    const [early, late] = [0, 185].map((from) => ruleOn(releaseOn(200, withCritical(from)), fewCritical).probability);
    expect(late).toBeLessThan(early - 0.2);
  });

  it('cannot fail a rule when no defect has a severity, and passes it only if it holds for all', () => {
    expect(ruleOn(releaseOn(200, steady(1, { severity: null })), fewCritical).status).toBe('unknown');
    expect(ruleOn(releaseOn(600, faded({ severity: null })), fewCritical).status).toBe('pass');
  });

  it('does not pass an open rule for want of severities, unless told to', () => {
    const unrated = releaseOn(600, faded({ severity: null, open: true }));
    const statuses = [undefined, 'count', 'ignore'].map(
      (how) => ruleOn(unrated, { ...NO_BLOCKER, unrated: how }).status,
    );
    expect(statuses).toEqual(['unknown', 'fail', 'pass']);
    expect(ruleOn(releaseOn(600, faded({ severity: null })), NO_BLOCKER).status).toBe('pass');
  });

  it('says how many open defects it did not count', () => {
    const release = releaseOn(600, [...faded(), defectOn(3, { open: true, severity: null })]);
    expect(ruleOn(release, NO_BLOCKER).sentence).toContain('not counting 1 with no severity');
  });

  it('counts worse severities, and a defect that was fixed only later', () => {
    const defects = [defectOn(9, { severity: 'blocker' }), defectOn(9, { severity: 'minor' }), defectOn(1)];
    expect(ruleOn(releaseOn(10, defects), { rule: 'open', severity: 'major', atMost: 0 }).value).toBe(1);
  });
});

it.each([
  [{ rules: [] }, /at least one rule/],
  [{ rules: [{ ...CALM, confidence: 95 }] }, /rules\[0\]\.confidence: .*0\.95/],
  [{ rules: [{ ...NO_BLOCKER, severty: 'minor' }] }, /severty/],
  [{ rules: [{ rule: 'closed' }] }, /one of open, new/],
])('refuses the gate %j', (gate, message) => {
  expect(() => assessReadiness(quiet, gate)).toThrow(message);
});

it('never rounds a near miss up to the confidence', () => {
  expect([0.9496, 0.95, 0.57, 0.0004, 1].map(chance)).toEqual(['94.9%', '95%', '57%', 'under 1%', 'over 99.9%']);
});
