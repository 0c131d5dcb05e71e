import { seededRandom } from '../../../src/core/numerics/random.js';
import { analyze, type Context } from '../../../src/index.js';
import { defectOn, releaseOn, steadyDays } from '../../support/defect-histories.js';

const CAMPAIGN = { campaign: true };

const analysisOn = (day: number, foundOn: number[], context?: Context, models: string[] = []) =>
  analyze(
    releaseOn(
      day,
      foundOn.map((each) => defectOn(each)),
    ).history,
    { context, models },
  );

function weibullDays(total: number, scale: number, shape: number, seed = 1) {
  const random = seededRandom(seed);
  return Array.from({ length: total }, () => scale * (-Math.log(random())) ** (1 / shape));
}

describe('six weeks that find 95% of 1,500 defects along an exponential curve', () => {
  const days = weibullDays(1500, 14, 1);
  const left = days.filter((day) => day > 42).length;

  it.each([
    ['a campaign', days, CAMPAIGN],
    ['no context', days, undefined],
    ['two stray reports years before', [-700, -300, ...days], undefined],
  ])('give a sharp and right number remaining, with %s', (_, found, context) => {
    const { remaining, basis } = analysisOn(42, found, context).forecast;
    expect(remaining.p05).toBeLessThanOrEqual(left);
    expect(remaining.p95).toBeGreaterThanOrEqual(left);
    expect(Math.abs(Math.log(remaining.p50 / left))).toBeLessThan(Math.log(1.5));
    expect(basis.models[0].model).toBe('jelinski-moranda');
    expect(basis.recentTrend).toBeLessThan(0.5);
  });

  it('give the same forecast whichever fits are listed', () => {
    expect(analysisOn(42, days, CAMPAIGN, ['rayleigh']).forecast).toEqual(analysisOn(42, days, CAMPAIGN).forecast);
  });
});

it('weighs the four classic models, each by how well it fits', () => {
  const weightsOf = (days: number[]) =>
    Object.fromEntries(
      analysisOn(42, days, CAMPAIGN).forecast.basis.models.map(({ model, weight }) => [model, weight]),
    );
  expect(Object.keys(weightsOf(weibullDays(30, 25, 1.4)))).toEqual(
    expect.arrayContaining(['jelinski-moranda', 'rayleigh', 'weibull', 'hypergeometric']),
  );
  const rayleigh = weightsOf(weibullDays(600, 25, 2));
  expect(rayleigh['jelinski-moranda']).toBeUndefined();
  expect(Object.keys(rayleigh).slice(0, 2)).toContain('rayleigh');
});

it('leans on the recent trend where testing came in waves', () => {
  const waves = [0, 15, 33].flatMap((start, wave) => weibullDays(200, 2.5, 1, wave).map((day) => start + day));
  const { recentTrend, models, earlierReleases } = analysisOn(42, waves, CAMPAIGN).forecast.basis;
  expect(recentTrend).toBeGreaterThan(0.8);
  expect(models.reduce((total, { weight }) => total + weight, recentTrend + earlierReleases)).toBeCloseTo(1, 9);
});

it('does not take a weekend for a fall', () => {
  const weekdays = steadyDays(42, 10).filter((day) => day % 7 < 5);
  const [friday, sunday] = [39.5, 41.5].map((day) => analysisOn(day, weekdays, CAMPAIGN).forecast);
  expect(sunday.next.p50 / friday.next.p50).toBeGreaterThan(0.85);
  expect(sunday.remaining).toBeNull();
});

it('has no number remaining on the first day', () => {
  expect(analysisOn(0, new Array(12).fill(0), CAMPAIGN).forecast.remaining).toBeNull();
});
