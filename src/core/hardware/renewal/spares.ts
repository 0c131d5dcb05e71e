import { InputError } from '../../input-error.js';
import { normalQuantile, normalSurvival } from '../../numerics/normal.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { duration, type Findings, perUnit } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { percent } from '../../percent.js';
import { chartOf, figuresOf, ifGiven, tableOf, warnIf, wholeGrid } from '../../reports/presenting.js';
import { amount, amountOrZero, target, unitCount } from '../../reports/quantities.js';
import { countsFromNew, momentsOfCount, tailsOf, totalOf } from './counts.js';
import {
  accuracyWarnings,
  CHECK_RESOLUTION,
  type Moments,
  MOST_RENEWALS,
  type Period,
  periodSchema,
  readPeriod,
  ROUGH_RESOLUTION,
  roughCount,
} from './period.js';
import { failureInWindow, renewalsAt } from './process.js';
import { stationary } from './stationary.js';

const MOST_IN_ALL_POSITIONS = 20_000;
/** The standard deviation of a count above which adding up positions exactly would take seconds. */
const WIDEST_CONVOLVED = 300;
const FEW_LIVES = 10;
const TAIL_SHOWN = 1e-4;
const FEWEST_SHOWN = 5;

const fields = {
  life: periodSchema.describe('The life law, or only its { mean, sd }.'),
  missionTime: amountOrZero.optional().describe('The time to cover, starting with new parts.'),
  positions: unitCount.default(1).describe('How many such parts run at once and share the spares.'),
  targetProbability: target.default(0.95).describe('That the spares last.'),
  window: amount.optional().describe('Asks for the chance that one position runs this long without a failure.'),
};
type Document = DocumentOf<typeof fields>;

export const spares = defineMethod({
  name: 'spares',
  summary: 'Failures and spares for parts that are replaced when they fail.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  const { missionTime, window, timeUnit: unit } = document;
  const life = readPeriod(document.life, 'life');
  if (missionTime === undefined && window === undefined)
    throw InputError.at('missionTime', 'is required, or else window');
  const mission = ifGiven(missionTime, (time) => overMission(life, time, document));
  const longRun = stationary(life, window);
  const windowChart = chartOf(`Failures in ${duration(window, unit)}, in the long run`, 'Failures', 'Probability', [
    {
      name: 'One position',
      style: 'points',
      points: [...(longRun.probabilities ?? []).entries()].filter(
        ([count, chance]) => chance > TAIL_SHOWN || count < FEWEST_SHOWN,
      ),
    },
  ]);
  const quiet = `No failure in ${duration(window, unit)}, in the long run`;
  return {
    ...mission,
    results: {
      ...mission?.results,
      asymptotic: ifGiven(missionTime, (time) => asymptotic(life, time, document)),
      stationary: longRun,
    },
    figures: [
      ...(mission?.figures ?? []),
      ...figuresOf(
        longRun.windowReliability === undefined
          ? [`${quiet}, at least`, longRun.windowReliabilityBounds?.lower]
          : [quiet, longRun.windowReliability],
        ['Failure rate of one position, in the long run', longRun.rate, perUnit(unit)],
        ['Mean life left in a part found in service', longRun.meanResidualLife, unit],
      ),
    ],
    charts: [...(mission?.charts ?? []), windowChart],
    assumptions: [
      'A failed part is replaced at once by a new one. Lives are independent and alike.',
      'Spares do not age on the shelf, are not restocked, and do not include the parts first fitted.',
      ...(mission?.assumptions ?? []),
    ],
  };
}

type Asymptotic = { meanCount: number; sdCount: number; upperLimit: number; spares: number; renewalFunction: number };

function asymptotic({ mean, variance }: Moments, time: number, { positions, targetProbability }: Document): Asymptotic {
  const meanCount = (positions * time) / mean;
  const sdCount = Math.sqrt((meanCount * variance) / mean ** 2);
  const upperLimit = meanCount + normalQuantile(targetProbability) * sdCount;
  const renewalFunction = time / mean + (variance / mean ** 2 - 1) / 2;
  return { meanCount, sdCount, upperLimit, spares: Math.max(0, Math.ceil(upperLimit)), renewalFunction };
}

function overMission(life: Moments & { period?: Period }, time: number, document: Document): Findings {
  const { period } = life;
  if (!period || roughCount(period, time) > MOST_RENEWALS) {
    const { meanCount, sdCount } = asymptotic(life, time, document);
    const isEarly = time > 0 && time / life.mean < FEW_LIVES * Math.max(1, life.variance / life.mean ** 2);
    const message = 'The mission is too few lives long to go by the mean and scatter of life alone.';
    return { ...approximately(meanCount, sdCount, document), warnings: warnIf(isEarly, 'too-few-lives', message) };
  }
  const ofOne = countsFromNew(period, time);
  const { mean, variance } = momentsOfCount(ofOne);
  const [meanCount, sdCount] = [document.positions * mean, Math.sqrt(document.positions * variance)];
  const isTooWide = document.positions > 1 && (meanCount > MOST_IN_ALL_POSITIONS || sdCount > WIDEST_CONVOLVED);
  return isTooWide ? approximately(meanCount, sdCount, document) : exactly(period, ofOne, time, document);
}

function approximately(meanCount: number, sdCount: number, document: Document): Findings {
  const { missionTime, targetProbability, timeUnit: unit } = document;
  const stock = Math.max(0, Math.ceil(meanCount + normalQuantile(targetProbability) * sdCount));
  const stocks = linearGrid(Math.max(0, meanCount - 3 * sdCount), meanCount + 4 * sdCount);
  return {
    results: { exact: false, spares: stock, expectedFailures: meanCount, countVariance: sdCount ** 2 },
    figures: figuresOf(
      [`Spares that last with ${percent(targetProbability)} probability, about`, stock],
      [`Expected failures in ${duration(missionTime, unit)}, about`, meanCount],
      ['Standard deviation of the failures', sdCount],
    ),
    charts: [
      chartOf('Running out of spares', 'Spares', 'Probability of running out', [
        curve('Normal approximation', stocks, (held) => normalSurvival((held - meanCount) / sdCount)),
      ]),
    ],
    assumptions: ['The count of failures is taken as normal, as it is when there are many.'],
  };
}

function exactly(period: Period, ofOne: number[], time: number, document: Document): Findings {
  const { positions, targetProbability, window, timeUnit: unit } = document;
  const probabilities = totalOf(ofOne, positions);
  const [{ mean, variance }, tails] = [momentsOfCount(ofOne), tailsOf(probabilities)];
  const stock = tails.findIndex((tail) => tail <= 1 - targetProbability);
  const atEnd = renewalsAt(period, time);
  const windowUnreliability = ifGiven(window, (length) => failureInWindow(period, time, length));
  const results = {
    exact: true,
    spares: stock,
    probability: 1 - tails[stock],
    shortfallProbability: tails[stock],
    expectedFailures: positions * mean,
    countVariance: positions * variance,
    renewalFunction: mean,
    renewalDensity: atEnd.rate,
    renewalBounds: { lower: Math.max(0, time / period.law.mean - 1), upperIfAgeing: time / period.law.mean },
    windowReliability: ifGiven(windowUnreliability, (fails) => 1 - fails),
    windowUnreliability,
    probabilities,
  };
  const reaching = (level: number): number => tails.findIndex((tail) => tail < level);
  const stocks = wholeGrid(Math.min(stock, reaching(0.99)), Math.max(stock, reaching(TAIL_SHOWN)), 25);
  const course = linearGrid(0, time, 41)
    .slice(1)
    .map((at) => ({ at, ...renewalsAt(period, at, ROUGH_RESOLUTION) }));
  const coarser = renewalsAt(period, time, CHECK_RESOLUTION);
  const error = Math.max(
    Math.abs(coarser.expected / atEnd.expected - 1),
    Math.abs(coarser.rate - atEnd.rate) / (atEnd.rate + 1 / period.law.mean),
  );
  return {
    results,
    figures: figuresOf(
      [`Spares that last with ${percent(targetProbability)} probability`, stock],
      ['Probability that they last', results.probability],
      [`Expected failures in ${duration(time, unit)}`, results.expectedFailures],
      ['Standard deviation of the failures', Math.sqrt(results.countVariance)],
      ['Failure rate of one position, at the end', results.renewalDensity, perUnit(unit)],
      [`No failure in the ${duration(window, unit)} after that`, results.windowReliability],
    ),
    tables: tableOf('Stock', stocks, {
      Spares: (held) => held,
      'Probability that they last': (held) => 1 - tails[held],
      'Probability of exactly that many failures': (held) => probabilities[held],
    }),
    charts: [
      chartOf('Running out of spares', 'Spares', 'Probability of running out', [
        { ...curve('Exact', stocks, (held) => tails[held]), style: 'steps' },
      ]),
      chartOf('Renewal function', `Time (${unit})`, 'Failures of one position', [
        { name: 'Expected', points: [[0, 0], ...course.map(({ at, expected }): [number, number] => [at, expected])] },
      ]),
      chartOf('Failure rate of one position', `Time (${unit})`, `Failures ${perUnit(unit)}`, [
        { name: 'From new', points: course.map(({ at, rate }) => [at, rate]) },
        curve('Long run', [0, time], () => 1 / period.law.mean),
      ]),
    ],
    warnings: accuracyWarnings(error),
  };
}
