import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { probability } from '../../reports/fields.js';
import { certainly, type Transition } from '../markov/chain.js';
import { redundantChain } from '../markov/redundant-chain.js';
import { amountOrZero, unitCount } from '../../reports/quantities.js';
import type { Law } from './block.js';
import { coldStandbyLaw } from './cold-standby.js';
import { chainLaw, lifeStages } from './laws.js';

export const MOST_LISTED_UNITS = 6;
const MOST_AGEING_SPARES = 10;

export const standbyFields = {
  switchSuccess: probability.default(1).describe('The chance that each switchover succeeds.'),
  waitingRate: amountOrZero.default(0).describe('The failure rate of a waiting spare: 0 is cold standby.'),
};

export const identicalStandbyFields = {
  ...standbyFields,
  spares: z.int().min(0).max(100),
  working: unitCount.default(1).describe('How many units work at once and share the spares.'),
  repairRate: amountOrZero.optional().describe('Of one crew, if failed units are repaired while the group works.'),
  crews: unitCount.default(1),
};

type Standby = z.output<z.ZodObject<typeof standbyFields>>;
type IdenticalStandby = z.output<z.ZodObject<typeof identicalStandbyFields>>;

export function identicalStandbyLaw(unit: Law, group: IdenticalStandby, path: string): Law {
  const { spares, working, repairRate = 0 } = group;
  if (unit.rate !== undefined) {
    const chain = redundantChain({
      ...group,
      units: working + spares,
      needed: working,
      failureRate: unit.rate,
      repairRate,
    });
    return chainLaw(chain, chain.initial);
  }
  if (working > 1) throw needsConstantRate(`${path}.working`);
  if (repairRate > 0) throw needsConstantRate(`${path}.repairRate`);
  if (spares > MOST_AGEING_SPARES)
    throw InputError.at(`${path}.spares`, `can be at most ${MOST_AGEING_SPARES} for units that age`);
  return ageingStandbyLaw(Array<Law>(spares + 1).fill(unit), group, path);
}

/** Units that take over in the order listed. */
export function listedStandbyLaw(units: Law[], group: Standby, path: string): Law {
  const rates = units.map(({ rate }) => rate).filter((rate) => rate !== undefined);
  if (rates.length < units.length) return ageingStandbyLaw(units, group, path);
  // A state is the set of sound units as bits, and the first of them is at work.
  const size = 2 ** units.length;
  const transitions: Transition[] = [];
  for (let from = 1; from < size; from++) {
    const [active, ...waiting] = [...rates.keys()].filter((unit) => from & (1 << unit));
    transitions.push(
      { from, to: from - (1 << active), rate: rates[active] * group.switchSuccess },
      { from, to: 0, rate: rates[active] * (1 - group.switchSuccess) },
      ...waiting.map((unit) => ({ from, to: from - (1 << unit), rate: group.waitingRate })),
    );
  }
  return chainLaw(
    { up: Array.from({ length: size }, (_, state) => state > 0), transitions },
    certainly(size - 1, size),
  );
}

function ageingStandbyLaw(units: Law[], { waitingRate, switchSuccess }: Standby, path: string): Law {
  if (waitingRate > 0) throw needsConstantRate(`${path}.waitingRate`);
  const endsInTime = (unit: Law): boolean => unit.at(0).works > 0 && lifeStages(unit).every(Number.isFinite);
  if (!units.every((unit) => unit.rate === 0 || endsInTime(unit)))
    throw InputError.at(
      `${path}.standby`,
      'needs units whose lives end in time. Give each a distribution, or a reliability with the time that it is "over"',
    );
  return coldStandbyLaw(units, switchSuccess);
}

function needsConstantRate(path: string): InputError {
  return InputError.at(path, 'needs units with a constant failure rate. Units that age can be in cold standby only');
}
