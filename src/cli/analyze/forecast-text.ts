import type { Analysis } from '../../core/analyze.js';
import type { Context } from '../../core/forecast/context.js';
import type { Escapes } from '../../core/forecast/escapes.js';
import type { Forecast } from '../../core/forecast/forecast.js';
import type { Quantiles } from '../../core/forecast/quantiles.js';
import { plural } from '../../core/readiness/wording.js';
import { DAY_MS, isoDayOf } from '../../core/time.js';
import { bullet, figure } from './wording.js';

const CENTURY_DAYS = 36_500;
const SPANS_BY_DAYS = new Map([
  [1, 'day'],
  [7, 'week'],
  [30, 'month'],
]);

function range({ p05, p95 }: Quantiles): string {
  return p05 === p95 ? 'with little doubt' : `90% range: ${figure(p05)} to ${figure(p95)}`;
}

function remainingText(remaining: Quantiles): string {
  return `${remaining.p50 === 0 ? 'none' : `about ${figure(remaining.p50)}`} (${range(remaining)})`;
}

function duration({ kind }: Analysis, time: number, day = 'day'): string {
  return kind === 'timestamps' ? plural(time, day) : `${plural(time, 'unit')} of test time`;
}

const dayOf = ({ forecast }: Analysis): string => (forecast?.inTestDays ? 'full test day' : 'day');

function rateText({ kind }: Analysis, rate: number): string {
  if (kind !== 'timestamps') return `${figure(rate)} per unit of test time`;
  const span = SPANS_BY_DAYS.get(Math.round(100 / rate) / 100);
  return span ? `one a ${span}` : `${figure(rate)} a day`;
}

function milestoneText(analysis: Analysis, { rate, time }: Forecast['milestones'][number]): string {
  const { asOf, forecast } = analysis;
  const when = (delay: number): string =>
    asOf && !forecast?.inTestDays && delay < CENTURY_DAYS
      ? `by ${isoDayOf(Date.parse(asOf) + delay * DAY_MS)}`
      : `within ${duration(analysis, delay, dayOf(analysis))}`;
  const lead = `Down to ${rateText(analysis, rate)}`;
  if (time.p50 === null) return `${lead}: not in sight.`;
  if (time.p95 === 0) return `${lead}: already there.`;
  const atWorst = time.p95 === null ? 'but it could take much longer' : `and 95% likely ${when(time.p95)}`;
  return `${lead}: ${time.p50 === 0 ? 'probably already there' : `as likely as not ${when(time.p50)}`}, ${atWorst}.`;
}

export function foundText(analysis: Analysis): string {
  const { found, start, asOf, end } = analysis;
  if (found === 0 && asOf) return `No defects found by ${isoDayOf(asOf)}.`;
  const period = start && asOf ? `from ${isoDayOf(start)} to ${isoDayOf(asOf)}` : `in ${duration(analysis, end)}`;
  return `${plural(found, 'defect')} found ${period}.`;
}

export function forecastText(analysis: Analysis, { campaign }: Context = {}): string {
  const { forecast, kind } = analysis;
  if (!forecast) return 'It is too early for a forecast.';
  const { horizon, next, remaining, milestones, basis } = forecast;
  const datedLeft = campaign ? 'Defects that this testing would still find' : 'Reports still to come in all';
  const left = kind === 'timestamps' ? datedLeft : 'Defects left in all';
  const isTrackerTotal = remaining && kind === 'timestamps' && !campaign;
  const details = [
    `${left}: ${remaining ? remainingText(remaining) : 'too early to tell'}.`,
    ...(isTrackerTotal
      ? ['Reports also fade when testing stops or users move on, so more defects than that may be left.']
      : []),
    ...milestones.map((milestone) => milestoneText(analysis, milestone)),
    basis.sentence,
  ];
  const expected = next.p50 === 0 ? 'no new defects' : `about ${plural(next.p50, 'new defect')}`;
  const headline = `Expect ${expected} in the next ${duration(analysis, horizon, dayOf(analysis))} (${range(next)}).`;
  return [headline, ...details.map(bullet)].join('\n');
}

export function escapesText({ sentence, basis }: Escapes): string {
  return ['Escapes', bullet(sentence), bullet(basis.sentence)].join('\n');
}
