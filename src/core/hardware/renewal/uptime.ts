import { InputError } from '../../input-error.js';
import { clamp } from '../../numerics/arithmetic.js';
import { normalCdf, normalQuantile } from '../../numerics/normal.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { duration, type Findings } from '../../reports/kind.js';
import type { ReportChart } from '../../reports/report.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { percent } from '../../percent.js';
import { chartOf, figuresOf, ifGiven, range, warnIf } from '../../reports/presenting.js';
import { amount, amountOrZero, confidence } from '../../reports/quantities.js';
import {
  accuracyWarnings,
  CHECK_RESOLUTION,
  meanBeyond,
  type Moments,
  MOST_RENEWALS,
  periodSchema,
  readPeriod,
  ROUGH_RESOLUTION,
  roughCount,
} from './period.js';
import { type Cycle, downAt, uptimeBelow } from './process.js';

const FEW_CYCLES = 10;

const fields = {
  up: periodSchema.describe('The law of a working period, or only its { mean, sd }.'),
  down: periodSchema.describe('The same for a repair.'),
  missionTime: amountOrZero.optional().describe('The calendar time, starting up and new.'),
  uptime: amount.optional().describe('The working time needed.'),
  window: amount.optional().describe('Asks for the chance of being up at a random time and staying up this long.'),
  targetProbability: confidence
    .unwrap()
    .default(0.95)
    .describe('Of the range of uptime, and of the calendar time sufficing.'),
};
type Document = DocumentOf<typeof fields>;

export const uptime = defineMethod({
  name: 'uptime',
  summary: 'The uptime of a unit that alternates between work and repair, under any laws.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  const { missionTime, uptime: wanted, window, targetProbability: level, timeUnit: unit } = document;
  const [up, down] = [readPeriod(document.up, 'up'), readPeriod(document.down, 'down')];
  if (missionTime !== undefined && wanted && wanted > missionTime)
    throw InputError.at('uptime', 'cannot exceed missionTime');
  if (window && !up.period) throw InputError.at('up.distribution', 'is required with window');
  const cycle =
    up.period && down.period && missionTime !== undefined && roughCount(up.period, missionTime) <= MOST_RENEWALS
      ? { up: up.period, down: down.period }
      : undefined;
  const cycleTime = up.mean + down.mean;
  const large = ifGiven(missionTime, (time) => overManyCycles(up, down, time, level));
  const atEnd = cycle && ifGiven(missionTime, (time) => downAt(cycle, time));
  const shortBy = (time: number, needed: number): number | undefined =>
    cycle ? uptimeBelow(cycle, time, needed) : large && normalBelow(large, needed);
  const results = {
    exact: ifGiven(missionTime, () => cycle !== undefined),
    availability: up.mean / cycleTime,
    unavailability: down.mean / cycleTime,
    missionAvailability: window && up.period && meanBeyond(up.period, window) / cycleTime,
    pointAvailability: atEnd && 1 - atEnd.probability,
    pointUnavailability: atEnd?.probability,
    meanUptime: atEnd && missionTime ? missionTime - atEnd.expected : large?.meanUptime,
    shortfallProbability: missionTime && wanted && shortBy(missionTime, wanted),
    asymptotic: large,
    calendarTime: ifGiven(wanted, (needed) => calendarTime(up, down, needed, level)),
  };
  const error =
    cycle && missionTime && atEnd
      ? Math.max(
          relativeGap(atEnd.probability, downAt(cycle, missionTime, CHECK_RESOLUTION).probability),
          relativeGap(
            results.shortfallProbability,
            wanted && uptimeBelow(cycle, missionTime, wanted, { resolution: CHECK_RESOLUTION }),
          ),
        )
      : 0;
  const cycles = Math.min(large?.meanCycles ?? Infinity, (wanted ?? Infinity) / up.mean);
  return {
    results,
    figures: figuresOf(
      ['Availability in the long run', results.availability],
      [`Availability at ${duration(missionTime, unit)}`, results.pointAvailability],
      [`Up when called, and for ${duration(window, unit)} more`, results.missionAvailability],
      [`Expected uptime in ${duration(missionTime, unit)}`, results.meanUptime, unit],
      [`Probability of under ${duration(wanted, unit)} of uptime`, results.shortfallProbability],
      [`${percent(level)} range of uptime, about`, ifGiven(large, range), unit],
      ['Expected repairs, about', large?.meanCycles],
      [`Mean time to gather ${duration(wanted, unit)} of uptime, about`, results.calendarTime?.mean, unit],
      [`Time that suffices with ${percent(level)} probability, about`, results.calendarTime?.upperLimit, unit],
    ),
    charts: [
      ...(large && missionTime ? uptimeCharts(large, missionTime, document, cycle) : []),
      ...(results.calendarTime ? [calendarChart(results.calendarTime, document)] : []),
    ],
    warnings: [
      ...warnIf(
        cycles > 0 && cycles < FEW_CYCLES,
        'few-cycles',
        `There are fewer than ${FEW_CYCLES} cycles of work and repair, so the normal approximation ("about") is rough.`,
      ),
      ...accuracyWarnings(error),
    ],
    assumptions: [
      'Working periods and repairs alternate and are independent. A repair makes the unit as good as new.',
      cycle
        ? 'Figures marked "about" take totals as normal, as they are over many cycles. The others are exact.'
        : 'Totals are taken as normal, from means and scatter alone, as they are over many cycles.',
    ],
  };
}

/** Probabilities this small are held to an absolute error, so that the noise around a true zero raises no warning. */
const SMALL_PROBABILITY = 1e-3;

function relativeGap(probability = 0, coarser = 0): number {
  return Math.abs(coarser - probability) / Math.max(probability, SMALL_PROBABILITY);
}

type ManyCycles = Record<'meanUptime' | 'sdUptime' | 'lower' | 'upper' | 'meanCycles' | 'sdCycles', number>;
type CalendarTime = Record<'mean' | 'sd' | 'upperLimit', number>;

function overManyCycles(up: Moments, down: Moments, time: number, level: number): ManyCycles {
  const cycleTime = up.mean + down.mean;
  const meanCycles = time / cycleTime;
  const [meanUptime, sdUptime] = [meanCycles * up.mean, (scatter(up, down) * Math.sqrt(meanCycles)) / cycleTime];
  const reach = -normalQuantile((1 - level) / 2) * sdUptime;
  return {
    meanUptime,
    sdUptime,
    lower: clamp(meanUptime - reach, 0, time),
    upper: clamp(meanUptime + reach, 0, time),
    meanCycles,
    sdCycles: Math.sqrt((up.variance + down.variance) * meanCycles) / cycleTime,
  };
}

function calendarTime(up: Moments, down: Moments, needed: number, level: number): CalendarTime {
  const [mean, sd] = [needed * (1 + down.mean / up.mean), (scatter(up, down) * Math.sqrt(needed / up.mean)) / up.mean];
  return { mean, sd, upperLimit: mean + normalQuantile(level) * sd };
}

function scatter(up: Moments, down: Moments): number {
  return Math.hypot(down.mean * Math.sqrt(up.variance), up.mean * Math.sqrt(down.variance));
}

function normalBelow({ meanUptime, sdUptime }: ManyCycles, needed: number): number {
  return sdUptime === 0 ? Number(meanUptime < needed) : normalCdf((needed - meanUptime) / sdUptime);
}

function uptimeCharts(large: ManyCycles, time: number, { timeUnit: unit }: Document, cycle?: Cycle): ReportChart[] {
  const { meanUptime, sdUptime } = large;
  const uptimes = linearGrid(
    Math.max(time / 1000, meanUptime - 4 * sdUptime),
    Math.min(time, meanUptime + 3 * sdUptime),
    21,
  );
  const shortfall = chartOf('Distribution of uptime', `Uptime (${unit})`, 'Probability of less', [
    ...(cycle ? [curve('Exact', uptimes, (needed) => uptimeBelow(cycle, time, needed, { isRough: true }))] : []),
    curve('Normal approximation', uptimes, (needed) => normalBelow(large, needed)),
  ]);
  if (!cycle) return [shortfall];
  const early = linearGrid(0, time * Math.min(1, 5 / large.meanCycles), 41);
  const availability = curve('From new', early, (at) => 1 - downAt(cycle, at, ROUGH_RESOLUTION).probability);
  return [shortfall, chartOf('Availability', `Time (${unit})`, 'Probability of being up', [availability])];
}

function calendarChart({ mean, sd }: CalendarTime, { uptime: needed = 0, timeUnit: unit }: Document): ReportChart {
  const times = linearGrid(Math.max(needed, mean - 3 * sd), mean + 3 * sd);
  return chartOf(
    `Time to gather ${duration(needed, unit)} of uptime`,
    `Calendar time (${unit})`,
    'Probability that it suffices',
    [curve('Normal approximation', times, (time) => normalCdf((time - mean) / sd))],
  );
}
