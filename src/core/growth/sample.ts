import type { Timeline } from '../timeline.js';
import { type Periods, periodsOfCounts, periodsOfTimes } from './periods.js';
import { type Likelihood, periodsLikelihood, timesLikelihood } from './poisson/likelihood.js';

/** A history on a clock that ends at 1, so that no search depends on its unit. */
export interface Sample {
  found: number;
  /** The length of the history in its own unit. */
  span: number;
  /** Null for counts. */
  times: number[] | null;
  periods: Periods;
  clockIsEffort: boolean;
  /** Only for intervals: timestamps have ties, whole days and a first defect at 0, which periods avoid. */
  ofTimes: Likelihood | null;
  ofPeriods: Likelihood;
}

/** Null for a history of no length. */
export function sampleOf(timeline: Timeline): Sample | null {
  const { found, end: span } = timeline;
  if (span === 0) return null;
  if (timeline.kind === 'counts') {
    const periods = periodsOfCounts(timeline);
    const clockIsEffort = timeline.clockIsEffort ?? false;
    return { found, span, times: null, periods, clockIsEffort, ofTimes: null, ofPeriods: periodsLikelihood(periods) };
  }
  const times = timeline.times.map((time) => time / span);
  const periods = periodsOfTimes(timeline, times);
  const ofTimes = timeline.kind === 'intervals' ? timesLikelihood(times, span) : null;
  return { found, span, times, periods, clockIsEffort: false, ofTimes, ofPeriods: periodsLikelihood(periods) };
}
