import { curve, linearGrid } from '../../reports/curves.js';
import { duration, type Findings, perUnit } from '../../reports/kind.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { percent } from '../../percent.js';
import { chartOf, figuresOf, ifGiven, range, warnIf } from '../../reports/presenting.js';
import { amount, amountOrZero, confidence } from '../../reports/quantities.js';
import { estimateRate, precisionAt, rateLimits, unbiasedReliability } from './rate-estimates.js';
import { checkStopRule, readRecord, recordFields } from './test-record.js';

const CONSTANT_RATE = 'The failure rate is constant, and the units are alike and fail independently.';

const fields = {
  ...recordFields,
  missionTime: amountOrZero.optional().describe('Asks for the reliability over this time.'),
  confidence: confidence.describe('Of the limits.'),
  assumedRate: amount.optional().describe('Asks how precise the plan is at this true rate. Needs no results.'),
};
type Document = DocumentOf<typeof fields>;

export const exponentialTest = defineMethod({
  name: 'exponential-test',
  summary: 'A constant failure rate from a life test, under any stop rule.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  checkStopRule(document);
  const { assumedRate, missionTime, timeUnit: unit } = document;
  const atAssumedRate = ifGiven(assumedRate, (rate) => precisionAt(document, rate, missionTime));
  const isPlanOnly = atAssumedRate && document.failures === undefined && !document.failureTimes;
  const findings = isPlanOnly ? { results: {}, assumptions: [CONSTANT_RATE] } : analyse(document);
  return {
    ...findings,
    results: { ...findings.results, atAssumedRate },
    figures: [
      ...(findings.figures ?? []),
      ...figuresOf(
        [
          'Standard deviation of the estimate at the assumed rate',
          atAssumedRate && rootOf(atAssumedRate.rateVariance),
          perUnit(unit),
        ],
        ['Chance of stopping on the count of failures', atAssumedRate?.stopsOnFailures],
      ),
    ],
  };
}

function analyse(document: Document): Findings {
  const { missionTime, confidence: level, timeUnit: unit } = document;
  const record = readRecord(document);
  const estimates = estimateRate(document, record);
  const { rate, unbiasedRate } = estimates;
  const rateInterval = rateLimits(document, record, (1 - level) / 2);
  const rateUpperLimit = rateLimits(document, record, 1 - level).upper;
  const hasFailures = record.failures > 0;
  const mission = ifGiven(missionTime, (time) => ({
    reliability: Math.exp(-rate * time),
    unreliability: -Math.expm1(-rate * time),
    unbiasedReliability: unbiasedReliability(document, record, time),
    reliabilityLowerLimit: Math.exp(-rateUpperLimit * time),
  }));
  const results = {
    ...record,
    ...estimates,
    rateSd: hasFailures ? rootOf(precisionAt(document, unbiasedRate ?? rate).rateVariance) : null,
    rateInterval,
    rateUpperLimit,
    mtbf: 1 / rate,
    mtbfLowerLimit: 1 / rateUpperLimit,
    ...mission,
  };
  const ifFailures = <Value>(value: Value): Value | undefined => (hasFailures ? value : undefined);
  const times = linearGrid(0, missionTime ?? 2 / rateUpperLimit);
  const sure = `${percent(level)} confidence`;
  return {
    results,
    figures: figuresOf(
      ['Failure rate (maximum likelihood)', ifFailures(rate), perUnit(unit)],
      ['Failure rate (unbiased)', ifFailures(unbiasedRate ?? undefined), perUnit(unit)],
      [`Failure rate, two-sided ${percent(level)} interval`, range(rateInterval), perUnit(unit)],
      ['Mean time between failures', ifFailures(results.mtbf), unit],
      [`Mean time between failures, at least (${sure})`, results.mtbfLowerLimit, unit],
      [`Reliability over ${duration(missionTime, unit)}`, ifFailures(mission?.reliability)],
      ['Reliability (unbiased)', ifFailures(mission?.unbiasedReliability ?? undefined)],
      [`Reliability, at least (${sure})`, mission?.reliabilityLowerLimit],
      ['Failures', record.failures],
      ['Total time on test', record.exposure, unit],
      ['The test ended at', record.endTime, unit],
    ),
    charts: [
      chartOf('Reliability', `Time (${unit})`, 'Reliability', [
        curve('Estimate', ifFailures(times) ?? [], (time) => Math.exp(-rate * time)),
        curve(`Lower limit, ${sure}`, times, (time) => Math.exp(-rateUpperLimit * time)),
      ]),
    ],
    warnings: [
      ...warnIf(
        !hasFailures,
        'no-failures',
        'Nothing failed. That does not make the rate zero: use the confidence limit.',
      ),
      ...warnIf(
        (missionTime ?? 0) > (record.endTime ?? Infinity),
        'extrapolated',
        'The mission is longer than the test ran, so wear-out within it would not have shown.',
      ),
    ],
    assumptions: [
      CONSTANT_RATE,
      `Failed units were ${document.replacement ? 'replaced at once' : 'not replaced'}, and the test stopped on its limit of ${record.stoppedBy}.`,
      ...(!document.replacement && document.stop.time
        ? [
            'With a time limit and no replacement the estimate is slightly biased, and its scatter and limits are approximate.',
          ]
        : []),
    ],
  };
}

function rootOf(variance: number | null): number | null {
  return variance === null ? null : Math.sqrt(variance);
}
