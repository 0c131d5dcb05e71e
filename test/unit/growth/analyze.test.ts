import { analyze } from '../../../src/core/analyze.js';
import { expectedByModel } from '../../../src/core/growth/expected.js';
import { MODEL_NAMES } from '../../../src/core/growth/models.js';
import { InputError } from '../../../src/core/input-error.js';
import { seededRandom } from '../../../src/core/numerics/random.js';
import { toTimeline } from '../../../src/core/timeline.js';
import { END, expectNear, fitOf, intervalsOf, simulate, timestampsOf } from './support.js';

const spread = (count: number, from: number, to: number) =>
  Array.from({ length: count }, (_, index) => from + ((to - from) * (index + 0.5)) / count);
const falling = spread(80, 0, 0.9).map((share) => -40 * Math.log(1 - share));
const codesOf = (history) => analyze(history, { models: [] }).warnings.map(({ code }) => code);

describe('status', () => {
  const doubling = { kind: 'counts' as const, counts: [10, 20, 40, 80, 160, 320] };

  it.each([
    ['jelinski-moranda', 'constant-rate'],
    ['goel-okumoto', 'constant-rate'],
    ['musa-okumoto', 'constant-rate'],
    ['pareto', 'constant-rate'],
    ['weibull', 'power-law'],
    ['gamma', 'power-law'],
    ['lognormal', 'power-law'],
    ['log-logistic', 'power-law'],
    ['frechet', 'power-law'],
  ])('of %s on a rising rate is no-maximum, with the likelihood of %s', (model, limit) => {
    const { logLikelihood, parameters } = fitOf(limit, doubling);
    expect(fitOf(model, doubling)).toMatchObject({
      status: 'no-maximum',
      total: null,
      remaining: null,
      logLikelihood,
      parameters,
    });
  });

  it.each(['inflection-s', 'gompertz', 'truncated-gumbel', 'truncated-normal'])(
    'of %s there is no-maximum, log-linear',
    (model) => {
      const { status, parameters, reason } = fitOf(model, doubling);
      expect([status, reason]).toEqual(['no-maximum', expect.stringContaining('rises exponentially')]);
      expectNear(parameters.growth, Math.LN2);
    },
  );

  it.each(['schick-wolverton', 'rayleigh', 'hypergeometric'])(
    'of %s is no-maximum when defects come ever faster',
    (model) => {
      const history = intervalsOf(spread(200, 0, 1).map(Math.cbrt));
      expect(fitOf(model, history)).toMatchObject({ status: 'no-maximum', total: null });
    },
  );

  it.each([
    ['pareto', [30, 28, 22, 12, 5, 1]],
    ...['inflection-s', 'gompertz', 'truncated-gumbel', 'truncated-normal'].map((model) => [
      model,
      [60, 15, 8, 6, 4, 4],
    ]),
  ])('of %s is boundary where it becomes goel-okumoto', (model: string, counts: number[]) => {
    const { total, logLikelihood } = fitOf('goel-okumoto', { kind: 'counts', counts });
    expect(fitOf(model, { kind: 'counts', counts })).toMatchObject({ status: 'boundary', total, logLikelihood });
  });

  it('is boundary when all was found in the first period', () => {
    for (const model of ['jelinski-moranda', 'goel-okumoto', 'rayleigh']) {
      const { status, total } = fitOf(model, { kind: 'counts', counts: [50, 0, 0, 0] });
      expect(status).toBe('boundary');
      expectNear(total, 50);
    }
  });

  it('says so when a total has no upper limit', () => {
    const fit = fitOf('goel-okumoto', { kind: 'counts', counts: [10, 9, 11, 9, 9] });
    expect(fit).toMatchObject({
      status: 'converged',
      remainingInterval: { upper: null },
      reason: expect.stringContaining('says little'),
    });
  });
});

describe('odd histories', () => {
  it.each([
    ['no defects', { kind: 'intervals', intervals: [], quietTail: 5 }, []],
    ['no periods', { kind: 'counts', counts: [] }, []],
    ['all at one instant', timestampsOf(Array(30).fill(0), 0), []],
    ['one defect', { kind: 'intervals', intervals: [4] }, ['constant-rate']],
    ['one period', { kind: 'counts', counts: [40] }, ['constant-rate']],
    ['all at the start, then quiet', timestampsOf(Array(30).fill(0), 50), ['constant-rate']],
  ])('%s: only what can be fitted is', (_, history, fitted) => {
    const { fits } = analyze(history as never);
    expect(fits.filter(({ status }) => status !== 'not-applicable').map(({ model }) => model)).toEqual(fitted);
  });

  it('goes by periods where a defect at time 0 would make the likelihood infinite', () => {
    const history = intervalsOf([0, ...falling]);
    expect(fitOf('weibull', history)).toMatchObject({ status: 'converged', observations: 'periods' });
    expect(fitOf('goel-okumoto', history)).toMatchObject({ status: 'converged', observations: 'times' });
  });

  it('loses no accuracy to a quiet tail a million times the history', () => {
    const history = intervalsOf(falling, 1e8);
    expectNear(fitOf('goel-okumoto', history).parameters.b, 80 / falling.reduce((a, b) => a + b));
    for (const model of ['weibull', 'gamma', 'lognormal', 'inflection-s', 'gompertz', 'truncated-normal']) {
      const fit = fitOf(model, history);
      expectNear(fit.total, 80);
      expect(fit.logLikelihood).toBeCloseTo(fitOf(model, intervalsOf(falling, 1e4)).logLikelihood, 2);
    }
  });

  it('counts dates without a time of day in whole days', () => {
    const counts = [9, 7, 8, 4, 4, 2, 1, 1];
    const days = counts.flatMap((count, day) => Array(count).fill(day));
    expectNear(fitOf('weibull', timestampsOf(days, 8)).total, fitOf('weibull', { kind: 'counts', counts }).total);
  });

  it('copes with periods of wildly different length', () => {
    const effort = [1e9, 2, 1, 4e-323, 1];
    expect(analyze({ kind: 'counts', counts: [24, 3, 0, 3868879, 6503243], effort }).fits).toHaveLength(
      MODEL_NAMES.length,
    );
  });

  it('stays small for a long history', () => {
    const analysis = analyze(timestampsOf(simulate('weibull', 5000, seededRandom(1)).times, END));
    expect(JSON.stringify(analysis).length).toBeLessThan(50_000);
    expect(analysis.observed.at(-1)).toEqual({ time: analysis.end, found: analysis.found });
    expect(analysis.asOf).toBe('2026-04-11T00:00:00.000Z');
  });
});

describe('options', () => {
  it.each([
    [{ models: ['weibul'] }, 'models: "weibul" is not a model'],
    [{ horizon: 0 }, 'horizon: must be a number above 0'],
    [{ missionTime: NaN }, 'missionTime'],
    [{ confidence: 90 }, 'confidence: must be between 0 and 1'],
    [{ horizn: 5 }, 'horizn'],
  ])('refuses %j', (options, message) => {
    expect(() => analyze(intervalsOf(falling), options)).toThrow(InputError);
    expect(() => analyze(intervalsOf(falling), options)).toThrow(message);
  });

  it('refuses a history too long to compute', () => {
    expect(() => analyze({ kind: 'intervals', intervals: [1e308, 1e308] })).toThrow('use another unit');
  });

  it('widens the interval with the confidence', () => {
    const [narrow, wide] = [0.5, 0.999999].map(
      (confidence) => fitOf('delayed-s', intervalsOf(falling), { confidence }).remainingInterval,
    );
    expect(wide.lower).toBeLessThan(narrow.lower);
    expect(wide.upper).toBeGreaterThan(narrow.upper);
  });

  it('gives backtests the same expectation as a whole fit', () => {
    const { fits } = analyze(intervalsOf(falling), { horizon: 30 });
    expect(expectedByModel(toTimeline(intervalsOf(falling)), 30)).toEqual(
      fits.map(({ model, predictions }) => ({ model, expected: predictions.expectedNext })),
    );
  });
});

describe('tests of trend and fit', () => {
  it('match SciPy on failure times', () => {
    const { trend } = analyze(intervalsOf([5, 40, 43, 175, 389, 712, 747, 795, 1299, 1478], 1500));
    expectNear(trend.milHdbk189.statistic, 37.228081);
    expect(trend.milHdbk189.degreesOfFreedom).toBe(20);
    expectNear(trend.milHdbk189.pValue, 2 * 0.010986357);
    expectNear(trend.laplace.statistic, -1.3269492);
    expect(trend.direction).toBe('unclear');
  });

  it('leave out a defect that ends the observation', () => {
    const { trend } = analyze(intervalsOf([1, 2, 3, 10]));
    expectNear(trend.laplace.statistic, (2 - 5) / (10 * Math.sqrt(1 / 36)));
    expect(trend.milHdbk189.degreesOfFreedom).toBe(6);
  });

  it('give the grouped Laplace factor, its series and Pearson chi-square on counts', () => {
    const { trend, fits } = analyze(
      { kind: 'counts', counts: [30, 20, 25, 25, 10, 10] },
      { models: ['constant-rate'] },
    );
    expectNear(trend.laplace.statistic, (235 - 2.5 * 120) / Math.sqrt((35 * 120) / 12));
    expectNear(trend.laplace.series[0].statistic, (20 - 25) / Math.sqrt((3 * 50) / 12));
    expect(trend.direction).toBe('falling');
    expect(fits[0].goodnessOfFit.degreesOfFreedom).toBe(5);
    expectNear(fits[0].goodnessOfFit.pValue, 0.003642954);
  });

  it('reject a true model about as often as their level says', () => {
    const random = seededRandom(5);
    const pValues = Array.from(
      { length: 300 },
      () => fitOf('goel-okumoto', intervalsOf(simulate('goel-okumoto', 100, random).times, END)).goodnessOfFit.pValue,
    );
    expect(pValues.filter((p) => p < 0.1).length / 300).toBeCloseTo(0.1, 1);
  });
});

describe('warnings', () => {
  const HISTORY_CODES = ['too-little-data', 'no-growth', 'bulk-import', 'long-gap'];

  it.each([
    ['a falling rate', timestampsOf(falling, 100), []],
    ['a long quiet end', timestampsOf(falling, 2000), []],
    ['a rate that rose and fell', { kind: 'counts', counts: [1, 3, 9, 20, 30, 30, 20, 9, 3, 1] }, []],
    ['few defects', intervalsOf(falling.slice(0, 5)), ['too-little-data']],
    ['a steady rate', intervalsOf(spread(60, 0, 100)), ['no-growth']],
    ['a spike on one day', timestampsOf([...falling, ...spread(40, 3, 3.1)], 100), ['bulk-import']],
    ['a pause', timestampsOf([...spread(60, 0, 30), ...spread(15, 90, 100)], 100), ['long-gap']],
    ['a pause in counts', { kind: 'counts', counts: [30, 20, 0, 0, 0, 0, 0, 9, 4] }, ['long-gap']],
  ])('for %s', (_, history, codes) => {
    expect(codesOf(history).filter((code) => HISTORY_CODES.includes(code))).toEqual(codes);
  });

  it('name the day of a bulk import', () => {
    const { warnings } = analyze(timestampsOf(spread(40, 3, 3.1), 100), { models: [] });
    expect(warnings.find(({ code }) => code === 'bulk-import').message).toContain(
      '40 of the 40 defects are dated 2026-01-04',
    );
  });
});
