import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { logGrid } from '../../reports/curves.js';
import { duration, type Findings } from '../../reports/kind.js';
import type { ReportChart, ReportSeries } from '../../reports/report.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { chartOf, figuresOf, tableOf, warnIf, wholeGrid } from '../../reports/presenting.js';
import { amount, amountOrZero, eventCount, unitCount } from '../../reports/quantities.js';
import { CONSTANT_RATE, discriminationRatio, mtbfFields } from './planning.js';
import { acceptFrom, type Boundaries, type Performance, performanceAt, rejectUntil } from './sequential-risks.js';

/** The widest gap between the boundaries, in failures. The work grows with its cube. */
const WIDEST_GAP = 60;

const fields = {
  ...mtbfFields,
  truncate: z
    .strictObject({
      failures: unitCount.optional().describe('Reject at this failure at the latest.'),
      exposure: amount.optional().describe('Accept at this total time on test at the latest.'),
    })
    .default({})
    .describe('Where the test ends if neither line has been reached.'),
  observations: z
    .array(z.strictObject({ failures: eventCount, exposure: amountOrZero.describe('The total time on test so far.') }))
    .max(1000)
    .default([])
    .describe('States of the test to judge, each by itself.'),
};
type Document = DocumentOf<typeof fields>;

export const sequential = defineMethod({
  name: 'sequential',
  summary: 'Wald’s sequential test between two mean times between failures.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  const { acceptableMtbf: good, rejectableMtbf: bad, producerRisk, consumerRisk, timeUnit: unit } = document;
  const lines = boundariesOf(document);
  const { slope, acceptIntercept, rejectIntercept } = lines;
  const [atGood, atBad] = [performanceAt(lines, good), performanceAt(lines, bad)];
  const observations = document.observations.map((seen) => ({ ...seen, decision: decide(lines, seen) }));
  const latest = observations.at(-1);
  const counts = wholeGrid(0, Math.min(lines.lastFailure, Math.ceil(3 * Math.max(2, atBad.expectedFailures))), 25);
  const rejectsBy = (failures: number): number => Math.min(lines.lastExposure, rejectUntil(lines, failures));
  const acceptsFrom = (failures: number): number =>
    failures < lines.lastFailure ? acceptFrom(lines, failures) : Infinity;
  return {
    results: {
      slope,
      acceptIntercept,
      rejectIntercept,
      producerRisk: atGood.rejects,
      consumerRisk: atBad.accepts,
      atAcceptable: atGood,
      atRejectable: atBad,
      waldExpectedFailures: ((1 - producerRisk) * acceptIntercept + producerRisk * rejectIntercept) / (good - slope),
      observations,
    },
    figures: figuresOf(
      ['Decision at the last observation', latest?.decision],
      ['Accept with no failure after', acceptFrom(lines, 0), unit],
      ['Each failure moves both lines by', slope, unit],
      [`Chance of rejecting an MTBF of ${duration(good, unit)}`, atGood.rejects],
      [`Chance of accepting an MTBF of ${duration(bad, unit)}`, atBad.accepts],
      ['Expected total time on test at the acceptable MTBF', atGood.expectedExposure, unit],
    ),
    tables: [
      ...tableOf('Observations', observations, {
        Failures: (seen) => seen.failures,
        [`Total time (${unit})`]: (seen) => seen.exposure,
        Decision: (seen) => seen.decision,
      }),
      ...tableOf(`Decision table (total ${unit} on test)`, counts, {
        Failures: (failures) => failures,
        'Reject if reached by': (failures) => (rejectsBy(failures) > 0 ? rejectsBy(failures) : 'never'),
        'Accept from': acceptsFrom,
      }),
    ],
    charts: [
      chartOf('Decision lines', `Total time on test (${unit})`, 'Failures', [
        { name: 'Reject above', points: counts.filter((n) => rejectsBy(n) > 0).map((n) => [rejectsBy(n), n]) },
        { name: 'Accept below', points: counts.map((n) => [acceptsFrom(n), n]) },
        { name: 'Observed', style: 'points', points: observations.map((seen) => [seen.exposure, seen.failures]) },
      ]),
      ...performanceCharts(lines, document),
    ],
    warnings: warnIf(
      atGood.rejects > producerRisk / (1 - consumerRisk) || atBad.accepts > consumerRisk / (1 - producerRisk),
      'risks-exceeded',
      'Truncating this early runs more risk than was asked for. Truncate later, or accept the risks shown.',
    ),
    assumptions: [
      CONSTANT_RATE,
      'The test is watched all the time and stops as soon as it reaches a line.',
      'The lines are Wald’s. The risks and lengths shown are exact for them, with any truncation, so they differ from the risks asked for.',
    ],
  };
}

function boundariesOf(document: Document): Boundaries {
  const { producerRisk, consumerRisk, truncate } = document;
  const logRatio = Math.log(discriminationRatio(document));
  const rateGap = 1 / document.rejectableMtbf - 1 / document.acceptableMtbf;
  const [toAccept, toReject] = [
    Math.log((1 - producerRisk) / consumerRisk),
    Math.log((1 - consumerRisk) / producerRisk),
  ];
  if (toAccept + toReject > WIDEST_GAP * logRatio)
    throw InputError.at(
      'rejectableMtbf',
      `is too near acceptableMtbf for these risks: the lines lie over ${WIDEST_GAP} failures apart`,
    );
  return {
    slope: logRatio / rateGap,
    acceptIntercept: toAccept / rateGap,
    rejectIntercept: -toReject / rateGap,
    lastFailure: truncate.failures ?? Infinity,
    lastExposure: truncate.exposure ?? Infinity,
  };
}

function decide(lines: Boundaries, { failures, exposure }: Document['observations'][number]): string {
  if (exposure <= rejectUntil(lines, failures)) return 'reject';
  return exposure >= acceptFrom(lines, failures) ? 'accept' : 'continue';
}

function performanceCharts(lines: Boundaries, { acceptableMtbf, rejectableMtbf, timeUnit }: Document): ReportChart[] {
  const beyond = Math.min(2, Math.sqrt(acceptableMtbf / rejectableMtbf));
  const truths = logGrid(rejectableMtbf / beyond, acceptableMtbf * beyond, 21);
  const outcomes = truths.map((mtbf) => performanceAt(lines, mtbf));
  const series = (measure: keyof Performance): ReportSeries[] => [
    { name: 'This plan', points: truths.map((mtbf, index) => [mtbf, outcomes[index][measure]]) },
  ];
  return [
    chartOf('Operating curve', `True MTBF (${timeUnit})`, 'Probability of acceptance', series('accepts')),
    chartOf('Expected length', `True MTBF (${timeUnit})`, `Total time (${timeUnit})`, series('expectedExposure')),
  ];
}
