import { z } from 'zod';
import {
  allOf,
  balanced,
  branch,
  type Chances,
  failing,
  fromCumulativeHazard,
  repeated,
  working,
} from '../hardware/chances.js';
import { lifeDistribution, lifeSchema } from '../hardware/life.js';
import { amount, amountOrZero, eventCount, pathTo, unitCount, wholeOf } from '../reports/quantities.js';
import { InputError } from '../input-error.js';
import { sum } from '../numerics/arithmetic.js';
import { nameField, probability } from '../reports/fields.js';

const operationFields = {
  name: nameField.optional(),
  repeats: eventCount.default(1).describe('How often the job holds this operation.'),
  duration: amount.optional().describe('The mean time that one takes. It gives the error rate.'),
};
const errorCounts = { observed: unitCount, errors: eventCount };

const operation = z.union(
  [
    z.strictObject({ ...errorCounts, ...operationFields }),
    z.strictObject({ errorFree: probability, ...operationFields }),
  ],
  'needs "observed" and "errors", or "errorFree"',
);
export type Operation = z.output<typeof operation>;

const errorFree = z.union(
  [
    probability,
    z.strictObject(errorCounts),
    z.strictObject({ operations: z.array(operation).min(1).max(500) }),
    z.strictObject({
      states: z
        .array(z.strictObject({ name: nameField.optional(), probability, errorFree: probability }))
        .min(1)
        .describe('Conditions such as rested or tired, which exclude each other.'),
    }),
    z.strictObject({ errorRate: amountOrZero, duration: amount }),
  ],
  'must be a probability, or hold "observed" and "errors", "operations", "states" or "errorRate"',
);
const timeliness = z.union(
  [
    probability,
    z.strictObject({ observed: unitCount, late: eventCount }),
    z.strictObject({ taskTime: lifeSchema, deadline: amount }),
  ],
  'must be a probability, or hold "observed" and "late", or "taskTime" and "deadline"',
);
const correction = z.union(
  [
    probability,
    z.strictObject({ observed: unitCount, corrected: eventCount }),
    z.strictObject({ alarmRaised: probability, alarmNoticed: probability, retrySucceeds: probability }),
  ],
  'must be a probability, or hold "observed" and "corrected", or "alarmRaised", "alarmNoticed" and "retrySucceeds"',
);
const availability = z.union(
  [probability, z.strictObject({ absent: amountOrZero, total: amount })],
  'must be a probability, or hold "absent" and "total"',
);

export const operatorSchema = z.strictObject({
  errorFree: errorFree.describe('The chance of doing the job without an error.'),
  timeliness: timeliness.optional().describe('The chance of finishing in time. 1 unless given.'),
  correction: correction.optional().describe('The chance of putting an error right in time. 0 unless given.'),
  availability: availability.optional().describe('The chance of being at the post. 1 unless given.'),
});

export type OperatorFields = Partial<z.output<typeof operatorSchema>>;

/** A chance, with the counts behind it where it was observed. */
export interface Indicator extends Chances {
  counts?: { trials: number; misses: number };
}

export type Operator = Record<keyof OperatorFields, Indicator>;

export function readOperator(fields: OperatorFields, path = ''): Operator {
  return {
    errorFree: readErrorFree(fields.errorFree ?? 1, pathTo(path, 'errorFree')),
    timeliness: readTimeliness(fields.timeliness ?? 1, pathTo(path, 'timeliness')),
    correction: readCorrection(fields.correction ?? 0, pathTo(path, 'correction')),
    availability: readAvailability(fields.availability ?? 1, pathTo(path, 'availability')),
  };
}

/** That the operator is there, and either acts rightly and in time or corrects the error. */
export function operatorSuccess(operator: Operator): Chances {
  return allOf(operator.availability, branch(operator.errorFree, operator.timeliness, operator.correction));
}

export function readOperation(one: Operation, path: string): Indicator {
  return 'errorFree' in one ? working(one.errorFree) : counted(one.observed, one.errors, `${path}.errors`);
}

function counted(trials: number, misses: number, path: string): Indicator {
  if (misses > trials || misses < 0) throw InputError.at(path, `cannot be more than the ${trials} observed`);
  return { works: (trials - misses) / trials, fails: misses / trials, counts: { trials, misses } };
}

function readErrorFree(given: z.output<typeof errorFree>, path: string): Indicator {
  if (typeof given === 'number') return working(given);
  if ('observed' in given) return counted(given.observed, given.errors, `${path}.errors`);
  if ('errorRate' in given) return fromCumulativeHazard(given.errorRate * given.duration);
  if ('operations' in given)
    return allOf(
      ...given.operations.map((one, index) =>
        repeated(readOperation(one, `${path}.operations[${index}]`), one.repeats),
      ),
    );
  const whole = wholeOf(
    given.states.map((state) => state.probability),
    `${path}.states`,
  );
  return failing(sum(given.states.map((state) => state.probability * (1 - state.errorFree))) / whole);
}

function readTimeliness(given: z.output<typeof timeliness>, path: string): Indicator {
  if (typeof given === 'number') return working(given);
  if ('observed' in given) return counted(given.observed, given.late, `${path}.late`);
  const taskTime = lifeDistribution(given.taskTime, `${path}.taskTime`);
  return balanced({ works: taskTime.cdf(given.deadline), fails: taskTime.survival(given.deadline) });
}

function readCorrection(given: z.output<typeof correction>, path: string): Indicator {
  if (typeof given === 'number') return working(given);
  if ('observed' in given) return counted(given.observed, given.observed - given.corrected, `${path}.corrected`);
  return working(given.alarmRaised * given.alarmNoticed * given.retrySucceeds);
}

function readAvailability(given: z.output<typeof availability>, path: string): Indicator {
  if (typeof given === 'number') return working(given);
  if (given.absent > given.total) throw InputError.at(`${path}.absent`, 'cannot be more than the total time');
  return failing(given.absent / given.total);
}
