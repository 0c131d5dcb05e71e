import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { sum } from '../../numerics/arithmetic.js';
import type { DocumentOf } from '../../reports/methods.js';
import { amount, eventCount, needed, oneOf, unitCount } from '../../reports/quantities.js';

export const recordFields = {
  units: unitCount.default(1).describe('The positions on test.'),
  replacement: z.boolean().default(true).describe('Whether a failed unit is at once replaced or repaired.'),
  stop: z
    .strictObject({
      time: amount.optional().describe('Stop at this time.'),
      failures: unitCount.optional().describe('Stop at this failure.'),
      exposure: amount.optional().describe('Stop when the total time on test reaches this.'),
    })
    .describe('The rule fixed beforehand: one limit, or failures with one other, whichever comes first.'),
  failureTimes: z.array(amount).max(10_000).optional().describe('When each failure came, from the start of the test.'),
  failures: eventCount.optional().describe('In place of failureTimes: how many there were.'),
  endTime: amount.optional().describe('With failures: when the failure that stopped the test came.'),
  exposure: amount.optional().describe('With failures: the total time on test, where the rest does not give it.'),
};
type Document = DocumentOf<typeof recordFields>;

export type TestRecord = {
  failures: number;
  stoppedBy: 'time' | 'failures' | 'exposure';
  /** The total time on test. Unknown if units were not replaced and their failures not timed. */
  exposure?: number;
  endTime?: number;
  exposureAtFailures?: number[];
};

export function checkStopRule({ stop, units, replacement }: Document): void {
  if (!stop.time && !stop.failures && !stop.exposure)
    throw InputError.at('stop', 'must give time, failures or exposure');
  if (stop.time && stop.exposure) throw InputError.at('stop.exposure', 'cannot be given with time; keep one of them');
  if (!replacement && (stop.failures ?? 0) > units)
    throw InputError.at('stop.failures', 'cannot exceed the units, unless they are replaced');
}

export function readRecord(document: Document): TestRecord {
  const { units, replacement, stop, failureTimes } = document;
  const { name, value } = oneOf({ failureTimes, failures: document.failures });
  const failures = typeof value === 'number' ? value : value.length;
  if (failures > Math.min(stop.failures ?? Infinity, replacement ? Infinity : units))
    throw InputError.at(name, 'has more failures than the units or the stop rule allow');
  if (failures < (stop.failures ?? 0) && !stop.time && !stop.exposure)
    throw InputError.at(name, `has ${failures} failures, but the test runs until failure ${stop.failures}`);
  const limit = stop.time ? 'time' : 'exposure';
  const record = {
    failures,
    stoppedBy: failures === stop.failures || (!replacement && failures === units) ? 'failures' : limit,
  } as const;
  const full = failureTimes ? fromTimes(document, record, failureTimes) : fromCount(document, record);
  for (const field of ['endTime', 'exposure'] as const)
    if (document[field] && !(Math.abs(document[field] / (full[field] ?? 0) - 1) < 1e-6))
      throw InputError.at(field, 'disagrees with the rest of the document; leave it out');
  if ((full.endTime ?? 0) > (stop.time ?? Infinity) || (full.exposure ?? 0) > (stop.exposure ?? Infinity))
    throw InputError.at(name, 'run past the end of the test');
  return full;
}

function fromTimes({ units, replacement, stop }: Document, record: TestRecord, given: number[]): TestRecord {
  const times = given.toSorted((a, b) => a - b);
  const running = (failed: number): number => (replacement ? units : units - failed);
  let total = 0;
  const exposureAtFailures = times.map((time, index) => (total += running(index) * (time - (times[index - 1] ?? 0))));
  const last = times.at(-1) ?? 0;
  if (record.stoppedBy === 'failures') return { ...record, exposure: total, endTime: last, exposureAtFailures };
  const endTime = stop.time ?? last + ((stop.exposure ?? 0) - total) / running(times.length);
  if (endTime < last) throw InputError.at('failureTimes', 'run past the end of the test');
  const exposure = stop.exposure ?? (replacement ? 0 : sum(times)) + running(times.length) * endTime;
  return { ...record, exposure, endTime, exposureAtFailures };
}

function fromCount({ units, replacement, stop, ...given }: Document, record: TestRecord): TestRecord {
  const endTime = record.stoppedBy === 'time' ? stop.time : given.endTime;
  if (record.stoppedBy === 'exposure')
    return { ...record, exposure: stop.exposure, endTime: replacement ? (stop.exposure ?? 0) / units : endTime };
  const exposure = endTime && (replacement || record.failures === 0) ? units * endTime : given.exposure;
  if (record.stoppedBy === 'failures')
    needed(exposure, replacement ? 'endTime' : 'exposure', 'to tell how long the test ran, or else failureTimes');
  return { ...record, exposure, endTime };
}
