import type { NamedChain } from './chain-schema.js';
import { certainly, type Transition } from './chain.js';

export interface RedundantGroup {
  units: number;
  needed: number;
  failureRate: number;
  /** Of a spare: 0 is cold standby, and `failureRate` is active redundancy. */
  waitingRate: number;
  repairRate: number;
  crews: number;
  /** A switchover that fails brings the group down for good. */
  switchSuccess?: number;
  /** Whether the units that are left go on failing while the group is down. */
  runsWhileDown?: boolean;
}

/** The birth-and-death chain on the number of failed units. */
export function redundantChain(group: RedundantGroup): NamedChain {
  const { units, needed, failureRate, waitingRate, repairRate, crews, switchSuccess = 1 } = group;
  const spares = units - needed;
  const last = group.runsWhileDown ? units : spares + 1;
  const transitions: Transition[] = [];
  for (let failed = 0; failed < last; failed++) {
    const atWork = Math.min(needed, units - failed) * failureRate;
    const waiting = Math.max(0, spares - failed) * waitingRate;
    const switched = failed < spares ? switchSuccess : 1;
    transitions.push({ from: failed, to: failed + 1, rate: atWork * switched + waiting });
    if (switched < 1) transitions.push({ from: failed, to: last, rate: atWork * (1 - switched) });
    transitions.push({ from: failed + 1, to: failed, rate: Math.min(failed + 1, crews) * repairRate, repair: true });
  }
  const names = Array.from({ length: last + 1 }, (_, failed) => `${failed} failed`);
  return { names, up: names.map((_, failed) => failed <= spares), transitions, initial: certainly(0, names.length) };
}
