import { IANAZone } from 'luxon';
import { DAY_MS, MINUTE_MS } from '../../core/time.js';

/** Turns a reading of the zone's clocks, given as if it were UTC, into the instant. */
export function wallClockIn(timeZone: string): (reading: number) => number {
  if (timeZone === 'UTC') return (reading) => reading;
  const zone = IANAZone.create(timeZone);
  // Asking for an offset is slow, so it is asked once a day, and for each time only around a change of clocks.
  const offsets = new Map<number, number>();
  const offsetOn = (day: number): number => {
    const offset = offsets.get(day) ?? zone.offset(day * DAY_MS);
    offsets.set(day, offset);
    return offset;
  };
  return (reading) => {
    const day = Math.floor(reading / DAY_MS);
    const [before, after] = [offsetOn(day - 1), offsetOn(day + 2)];
    // An hour that is repeated or skipped is read with the offset from before the change.
    const early = reading - before * MINUTE_MS;
    if (before === after || zone.offset(early) === before) return early;
    const late = reading - after * MINUTE_MS;
    return zone.offset(late) === after ? late : early;
  };
}
