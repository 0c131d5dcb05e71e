import { analyze } from '../../../src/core/analyze.js';
import { dateOf, defectOn, fadingDays, releaseOn } from '../../support/defect-histories.js';

const campaign = fadingDays(120, 15).map((day) => defectOn(700 + day));
const { history } = releaseOn(742, [defectOn(0), defectOn(300), ...campaign]);
const options = { models: ['goel-okumoto'] };
const [withStrays, without] = [history, releaseOn(742, campaign).history].map((each) => analyze(each, options));

it('fits from where testing began, and says so', () => {
  expect(without.fitsStart).toBeNull();
  expect(withStrays.fitsStart).toEqual({ time: 700, at: without.start, setAside: 2 });
  expect(withStrays.fits[0].remaining).toBeCloseTo(without.fits[0].remaining, 4);
  expect(withStrays.trend.laplace.statistic).toBeCloseTo(without.trend.laplace.statistic, 6);
  const messageOf = (code) => withStrays.warnings.find((warning) => warning.code === code)?.message;
  expect(messageOf('strays-set-aside')).toMatch(new RegExp(`${dateOf(700)}.*2 earlier reports`));
  expect(['long-gap', 'no-growth'].map(messageOf)).toEqual([undefined, undefined]);
});

it('keeps the strays in totals and curves, on the clock of the whole history', () => {
  const [{ total, curve }] = withStrays.fits;
  expect(total).toBeCloseTo(without.fits[0].total + 2, 4);
  expect(curve).toHaveLength(withStrays.curveTimes.length);
  expect(curve[withStrays.curveTimes.indexOf(withStrays.end)]).toBeCloseTo(withStrays.found, 2);
  expect(withStrays.trend.laplace.series.at(-1).time).toBeCloseTo(withStrays.end, 6);
});

it('sets nothing aside when told that testing began earlier', () => {
  const started = { ...history, start: dateOf(-1) };
  expect(analyze(started, options).fitsStart).toBeNull();
});
