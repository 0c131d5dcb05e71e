import { readVersion, seriesOf } from '../../../src/core/forecast/versions.js';
import { analyze, assessReadiness, type Context } from '../../../src/index.js';
import { defectOn, fadingDays, releaseOn } from '../../support/defect-histories.js';
import { earlierReleasesWith, instantOn } from '../../support/earlier-releases.js';

const releaseWith = (foundOn: number[], day = 0) =>
  releaseOn(
    day,
    foundOn.map((each) => defectOn(each)),
  );
const analysisOf = (foundOn: number[], context: Context, day = 0) =>
  analyze(releaseWith(foundOn, day).history, { context, models: [] });

const otherReleases = earlierReleasesWith(40);
const context = { version: '1.6.0', releaseDate: instantOn(0), otherReleases };

it('ignores the order of the other releases, and their reports after the end', () => {
  const changed = otherReleases.toReversed().map((other) => ({ ...other, found: [instantOn(5), ...other.found] }));
  expect(analysisOf([-3], { ...context, otherReleases: changed })).toEqual(analysisOf([-3], context));
});

it('leaves out sprints and side products', () => {
  const sides = Array.from({ length: 20 }, (_, index) => ({
    version: index % 2 ? `2024 Sprint ${index}` : `ioslib 1.${index}`,
    releaseDate: instantOn(-100 - index),
    found: [],
  }));
  expect(analysisOf([], { ...context, otherReleases: [...otherReleases, ...sides] })).toEqual(analysisOf([], context));
});

it('has no number remaining for a whole project, however it has fallen', () => {
  const { forecast, warnings } = analysisOf(fadingDays(300, 100), { wholeProject: true }, 400);
  expect(forecast.remaining).toBeNull();
  expect(warnings[0].message).toMatch(/^A whole project/);
});

it('does not take the quiet end of a campaign to mean that users will find nothing', () => {
  const tested = fadingDays(150, 20).map((day) => day - 200);
  const { forecast, sentence } = analysisOf(tested, { ...context, releaseDate: instantOn(7), campaign: true }).escapes;
  expect(forecast.p95).toBeGreaterThan(40);
  expect(sentence).toMatch(/The last 5 releases of its kind drew \d+/);
});

it('does not pass an unreported release on a limit that each of the last releases broke', () => {
  // These drew most of their reports before shipping, so a release with none is forecast to draw few after it.
  const tested = otherReleases.map((other) => {
    const before = Array.from({ length: 400 }, (_, hour) => Date.parse(other.releaseDate) - (hour + 1) * 7_200_000);
    return { ...other, found: [...before.map((time) => new Date(time).toISOString()), ...other.found] };
  });
  const gate = { rules: [{ rule: 'escapes' as const, days: 90, atMost: 30, confidence: 0.5 }] };
  const planned = { ...context, releaseDate: instantOn(1), otherReleases: tested };
  const { verdict, summary } = assessReadiness({ ...releaseWith([]), context: planned }, gate);
  expect([verdict, summary]).toEqual(['insufficient-evidence', expect.stringContaining('has had few so far')]);
});

it('names the field of a context that it cannot use', () => {
  expect(() => analysisOf([], { releaseDate: 'Friday' })).toThrow(/^context.releaseDate/);
  expect(() => analysisOf([], { otherReleases: [{ found: ['x'] }] })).toThrow(/^context.otherReleases\[0\].found/);
  expect(() => analysisOf([], { campain: true } as Context)).toThrow(/campain/);
});

it.each([
  ['Release 3.1.0', [3, 1, 0], false, false, ''],
  ['v2.10.4', [2, 10, 4], true, false, ''],
  ['3.0.0-alpha1', [3, 0, 0], false, true, ''],
  ['4.0 M4', [4, 0], false, true, ''],
  ['Camel 2.1', [2, 1], false, false, 'camel'],
])('reads the version %s', (name, numbers, isPatch, isPreRelease, series) => {
  expect([readVersion(name), seriesOf(name)]).toEqual([{ numbers, isPatch, isPreRelease }, series]);
});
