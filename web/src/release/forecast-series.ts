import type { Quantiles } from '../api/types.js';
import { INK, type Series } from '../charts/series.js';
import { daysAfter, isoDay, today } from '../lib/dates.js';
import { plural } from '../lib/format.js';
import type { DatedAnalysis, StoredForecast } from './with-analysis.js';

export const FOUND: Series = { label: 'Found', color: INK };

export function observedPoints({ observed, start }: DatedAnalysis): { x: Date; y: number }[] {
  return observed.map(({ time, found }) => ({ x: daysAfter(start, time), y: found }));
}

/** The forecast as a running total, which carries on from the defects found. */
export function forecastSteps({ forecast, asOf, found }: DatedAnalysis): ({ x: Date } & Quantiles)[] {
  return (forecast?.fan ?? []).map(({ time, p05, p25, p50, p75, p95 }) => ({
    x: daysAfter(asOf, time),
    p05: found + p05,
    p25: found + p25,
    p50: found + p50,
    p75: found + p75,
    p95: found + p95,
  }));
}

export const endLabel = (end: Date, timeZone: string): string =>
  isoDay(end, timeZone) === today(timeZone) ? 'Today' : 'History ends';

/** A time on the forecast's clock, by default its horizon. */
export const daysText = ({ inTestDays, horizon }: StoredForecast, days = horizon): string =>
  plural(days, inTestDays ? 'test day' : 'day');
