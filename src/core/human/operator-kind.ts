import type { Interval } from '../distributions/distribution.js';
import { allOf } from '../hardware/chances.js';
import { confidence as confidenceField } from '../reports/quantities.js';
import { InputError } from '../input-error.js';
import { sum } from '../numerics/arithmetic.js';
import { defineKind, documentSchema, type Findings, mergeFindings, perUnit, type TimeUnit } from '../reports/kind.js';
import { accuracyFindings, accuracySchema } from './accuracy.js';
import { intervalOf, productInterval } from './intervals.js';
import {
  type Operation,
  type Operator,
  type OperatorFields,
  operatorSchema,
  operatorSuccess,
  readOperation,
  readOperator,
} from './operator.js';
import { safetyFindings, safetySchema } from './work-safety.js';

const LABELS: Record<keyof Operator, string> = {
  errorFree: 'Free of errors',
  timeliness: 'In time',
  correction: 'An error is corrected',
  availability: 'At the post',
};
const INDICATORS = Object.keys(LABELS) as (keyof Operator)[];

export const operatorKind = defineKind({
  name: 'operator',
  title: 'Operator reliability',
  summary: 'How likely a person is to work without error, in time, accurately and safely, from chances or from counts.',
  schema: documentSchema('operator', {
    ...operatorSchema.partial().shape,
    accuracy: accuracySchema.optional(),
    safety: safetySchema.optional(),
    confidence: confidenceField.describe('Of the two-sided intervals on what was observed.'),
  }),
  compute(document) {
    const { errorFree, accuracy, safety, confidence, timeUnit } = document;
    if (!accuracy && !safety && INDICATORS.every((name) => document[name] === undefined))
      throw InputError.at('errorFree', 'is required, or else timeliness, correction, availability, accuracy or safety');
    const operator = readOperator(document);
    const operations = typeof errorFree === 'object' && 'operations' in errorFree ? errorFree.operations : undefined;
    return mergeFindings(
      errorFree === undefined ? undefined : successFindings(operator),
      indicatorFindings(document, operator, operations, confidence),
      operations && operationFindings(operations, confidence, timeUnit),
      accuracy && accuracyFindings(accuracy, confidence),
      safety && safetyFindings(safety),
    );
  },
});

function successFindings(operator: Operator): Findings {
  const { works, fails } = operatorSuccess(operator);
  const taskSuccess = allOf(operator.errorFree, operator.timeliness).works;
  return {
    results: { reliability: works, unreliability: fails, taskSuccess },
    figures: [
      { label: 'Reliability', value: works },
      { label: 'Right and in time at the first try', value: taskSuccess },
    ],
    assumptions: [
      'The operator succeeds by being at the post, and either acting rightly and in time or correcting the error in time.',
      'Errors, lateness and absence are independent. What is not given is taken as perfect, but for correction, which is taken as none.',
    ],
  };
}

function indicatorFindings(
  fields: OperatorFields,
  operator: Operator,
  operations: Operation[] | undefined,
  confidence: number,
): Findings {
  const given = INDICATORS.filter((name) => fields[name] !== undefined);
  const factors = operations?.map((one) => ({ indicator: readOperation(one, 'errorFree'), power: one.repeats }));
  const limitsOf = (name: keyof Operator): Interval | undefined =>
    name === 'errorFree' && factors ? productInterval(factors, confidence) : intervalOf(operator[name], confidence);
  const observed = given.flatMap((name) => {
    const interval = limitsOf(name);
    return interval ? [{ name, interval }] : [];
  });
  const flawless = given.filter((name) => operator[name].fails === 0 && limitsOf(name));
  return {
    results: {
      ...Object.fromEntries(given.map((name) => [name, operator[name].works])),
      intervals: Object.fromEntries(observed.map(({ name, interval }) => [name, interval])),
    },
    figures: given.map((name) => ({ label: LABELS[name], value: operator[name].works })),
    warnings: flawless.map((name) => ({
      code: 'no-miss-observed',
      message: `${name}: no miss was observed, which does not make it certain. Plan with the lower limit.`,
    })),
    tables:
      observed.length === 0
        ? []
        : [
            {
              title: `What was observed, with limits at ${confidence} confidence`,
              columns: ['Indicator', 'Estimate', 'Lower limit', 'Upper limit'],
              rows: observed.map(({ name, interval }) => [
                LABELS[name],
                operator[name].works,
                interval.lower,
                interval.upper,
              ]),
            },
          ],
  };
}

function operationFindings(given: Operation[], confidence: number, unit: TimeUnit): Findings {
  const operations = given.map((one, index) => {
    const indicator = readOperation(one, 'errorFree');
    return {
      name: one.name ?? `operation ${index + 1}`,
      repeats: one.repeats,
      errorFree: indicator.works,
      interval: intervalOf(indicator, confidence),
      errorRate: one.duration === undefined ? null : indicator.fails / one.duration,
      expectedErrors: indicator.fails * one.repeats,
    };
  });
  const expectedErrors = sum(operations.map((one) => one.expectedErrors));
  return {
    results: { operations, expectedErrors, exponentialApproximation: Math.exp(-expectedErrors) },
    figures: [{ label: 'Errors expected in a job', value: expectedErrors }],
    tables: [
      {
        title: 'Operations, the most error-prone first',
        columns: ['Operation', 'Repeats', 'Free of errors', `Errors ${perUnit(unit)}`, 'Errors in a job'],
        rows: operations
          .toSorted((a, b) => b.expectedErrors - a.expectedErrors)
          .map((one) => [one.name, one.repeats, one.errorFree, one.errorRate, one.expectedErrors]),
      },
    ],
    assumptions: ['Errors in different operations are independent. The limits for the whole job err on the wide side.'],
  };
}
