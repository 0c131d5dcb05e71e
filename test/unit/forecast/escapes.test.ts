import { analyze, backtest, type Context } from '../../../src/index.js';
import { dateOf, defectOn, fadingDays, releaseOn } from '../../support/defect-histories.js';
import { earlierReleasesWith, instantOn } from '../../support/earlier-releases.js';

const escapesOn = (day: number, foundOn: number[], context: Context) =>
  analyze(
    releaseOn(
      day,
      foundOn.map((each) => defectOn(each)),
    ).history,
    { context, models: [] },
  ).escapes;
const after = (reports: number, shipDay?: number): Context => ({
  version: '1.6.0',
  releaseDate: shipDay === undefined ? undefined : instantOn(shipDay),
  otherReleases: earlierReleasesWith(reports),
});

describe('before shipping', () => {
  it('goes by earlier releases from the first day', () => {
    const [few, many] = [4, 80].map((reports) => escapesOn(0, [], after(reports, 20)));
    expect(many).toMatchObject({
      days: 90,
      shipDate: instantOn(20),
      shipped: false,
      arrived: null,
      earlierReleases: 6,
    });
    expect(many.forecast.p50).toBeGreaterThan(3 * few.forecast.p50);
    expect(many.basis.earlierReleases).toBeGreaterThan(0.5);
    expect(many.sentence).toContain(`If it ships on ${dateOf(20)}`);
  });

  it('is not crowded out by releases that ship long afterwards', () => {
    const later = Array.from({ length: 20 }, (_, index) => ({
      version: `2.${index}.0`,
      releaseDate: instantOn(400 + index),
      found: [instantOn(-700)],
    }));
    const { otherReleases, ...own } = after(30, 20);
    expect(escapesOn(0, [], { ...own, otherReleases: [...otherReleases, ...later] }).forecast.p50).toBeGreaterThan(5);
  });

  it('takes a release without a date to ship today', () => {
    const undated = escapesOn(0, [-3], after(30));
    expect(undated).toMatchObject({ shipped: false, forecast: escapesOn(0, [-3], after(30, 0)).forecast });
    expect(undated.sentence).toContain('If it ships today');
  });

  it('goes by earlier releases for a campaign, and says so when it has only its testing to go by', () => {
    const found = fadingDays(120, 10);
    const informed = escapesOn(42, found, { ...after(30), campaign: true });
    expect(informed.basis.earlierReleases).toBeGreaterThan(0.5);
    expect(informed.sentence).not.toContain('assumes');
    const alone = analyze(
      releaseOn(
        42,
        found.map((day) => defectOn(day)),
      ).history,
      { context: { campaign: true }, models: [] },
    );
    expect(alone.escapes.forecast).toEqual(alone.forecast.next);
    expect(alone.escapes.sentence).toContain('assumes that use finds defects as testing did');
  });
});

describe('after shipping', () => {
  const found = [12, 15, 39, 99, 101];

  it('keeps the forecast of ship day, although its first report came later', () => {
    const { forecast, forecastSoFar, ...escapes } = escapesOn(40, found, after(30, 10));
    expect(forecast).toEqual(escapesOn(10, [], after(30, 10)).forecast);
    expect(escapes).toMatchObject({ shipped: true, arrived: 3, observedDays: 30 });
    expect(forecastSoFar.p50).toBeLessThan(forecast.p50);
    expect(escapes.sentence).toContain('3 came in 30 days');
  });

  it('counts only the reports within the window', () => {
    const escapes = escapesOn(500, [5, ...found], after(30, 10));
    expect(escapes).toMatchObject({ arrived: 4, observedDays: 90, forecastSoFar: escapes.forecast });
  });
});

it('has none without a release, dates or an outlook', () => {
  const found = fadingDays();
  expect(escapesOn(200, found, {})).toBeNull();
  expect(escapesOn(200, found, { ...after(30), wholeProject: true })).toBeNull();
  expect(escapesOn(200, found, { releaseDate: instantOn(1) })).toBeNull();
  expect(analyze({ kind: 'counts', counts: [30, 9, 2] }, { context: after(30), models: [] }).escapes).toBeNull();
});

it('names the field of a context that cannot be read', () => {
  expect(() => escapesOn(0, [], { releaseDate: 'soon' })).toThrow(/context\.releaseDate/);
});

it('is given to each origin of a backtest as it was known then', () => {
  const defects = fadingDays(40, 60).map((day) => defectOn(day));
  const { origins } = backtest(releaseOn(200, defects).history, { horizon: 90, context: after(30, 100) });
  const [first, last] = [origins[0], origins.at(-1)];
  const forecastAt = ({ time }, context) =>
    analyze(releaseOn(time, defects).history, { context, models: [] }).forecast.next;
  expect(first.forecast).toEqual(forecastAt(first, after(30)));
  expect(last.forecast).toEqual(forecastAt(last, after(30, 100)));
});
