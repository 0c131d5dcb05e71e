import { basisOf } from '../../../src/core/forecast/basis.js';

const sentenceOf = (models: Record<string, number>, recentTrend: number, earlierReleases: number) =>
  basisOf({
    models: Object.entries(models).map(([model, weight]) => ({ model, weight })),
    recentTrend,
    earlierReleases,
  }).sentence;

it('names the heaviest models, and puts the heaviest part first', () => {
  const models = { 'goel-okumoto': 0.3, weibull: 0.15, 'jelinski-moranda': 0.1, gamma: 0.05 };
  expect(sentenceOf(models, 0.1, 0.3)).toBe(
    'This forecast rests 60% on growth models (led by Goel-Okumoto 30%, Weibull 15% and Jelinski-Moranda 10%), ' +
      '30% on earlier releases and 10% on the recent trend.',
  );
});

it('leaves out what weighs next to nothing', () => {
  expect(sentenceOf({ rayleigh: 0.001, gamma: 0.001 }, 0.998, 0)).toBe(
    'This forecast rests wholly on the recent trend.',
  );
});

it('gives shares that add up to 100', () => {
  expect(sentenceOf({ rayleigh: 1 / 3 }, 1 / 3, 1 / 3)).toBe(
    'This forecast rests 34% on the Rayleigh model, 33% on the recent trend and 33% on earlier releases.',
  );
});
