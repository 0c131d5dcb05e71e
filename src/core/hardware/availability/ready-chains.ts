import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { curve, logGrid } from '../../reports/curves.js';
import { probability } from '../../reports/fields.js';
import { documentSchema, duration, type Findings, mergeFindings } from '../../reports/kind.js';
import { chainFindings, timeFields } from '../markov/chain-findings.js';
import { MOST_STATES, type NamedChain, readChain } from '../markov/chain-schema.js';
import { longRun } from '../markov/long-run.js';
import { availabilityIn } from '../markov/mission.js';
import { redundantChain } from '../markov/redundant-chain.js';
import { amount, amountOrZero, needed, unitCount } from '../../reports/quantities.js';
import { readRates, repairableFields } from './repairable.js';

const common = { ...timeFields, ...repairableFields };
const monitor = {
  coverage: probability.describe('The share of failures that are detected at once.'),
  falseTripRate: amountOrZero.default(0).describe('How often the monitor sends a sound unit to repair.'),
};

export const unitSchema = documentSchema('availability', { model: z.literal('unit'), ...common });

export const redundantSchema = documentSchema('availability', {
  model: z.literal('redundant'),
  ...common,
  units: unitCount.max(MOST_STATES - 1),
  needed: unitCount.default(1),
  standby: z.enum(['active', 'warm', 'cold']).default('active').describe('How the spares wait.'),
  waitingRate: amountOrZero.optional().describe('The failure rate of a warm spare.'),
  crews: unitCount.default(1).describe('How many repairs can go on at once.'),
  duringRepair: z.enum(['halted', 'running']).default('halted').describe('The sound units, while the system is down.'),
});

export const monitoredPairSchema = documentSchema('availability', {
  model: z.literal('monitored-pair'),
  ...common,
  ...monitor,
});

export const inspectedSchema = documentSchema('availability', {
  model: z.literal('inspected'),
  ...common,
  ...monitor,
  inspectionInterval: amount.describe('The mean time between inspections.'),
  inspectionDuration: amount.describe('The mean time for which an inspection keeps the unit down.'),
});

function assuming(...assumptions: string[]): Findings {
  return { results: {}, assumptions };
}

export function unitFindings(document: z.output<typeof unitSchema>): Findings {
  const rates = readRates(document);
  const chain = redundantChain({ ...rates, units: 1, needed: 1, waitingRate: 0, crews: 1 });
  const time = document.pointTime ?? document.missionTime;
  if (time === undefined) return chainFindings(chain, document);
  const repairProbability = -Math.expm1(-rates.repairRate * time);
  return mergeFindings(chainFindings(chain, document), {
    results: { repairProbability },
    figures: [{ label: `Chance of repair within ${duration(time, document.timeUnit)}`, value: repairProbability }],
  });
}

export function redundantFindings(document: z.output<typeof redundantSchema>): Findings {
  const { units, standby, crews, duringRepair } = document;
  if (document.needed > units) throw InputError.at('needed', `cannot be more than the ${units} units`);
  if (standby !== 'warm' && document.waitingRate !== undefined)
    throw InputError.at('waitingRate', 'goes only with "standby: warm"');
  const rates = readRates(document);
  const waitingRate =
    standby === 'warm'
      ? needed(document.waitingRate, 'waitingRate', 'for warm standby')
      : { active: rates.failureRate, cold: 0 }[standby];
  const chain = redundantChain({ ...document, ...rates, waitingRate, runsWhileDown: duringRepair === 'running' });
  return mergeFindings(
    assuming(
      `${document.needed} of ${units} units must work. Spares are ${standby}, switching is instant and sure, and ${crews} can be repaired at once.`,
      `While the system is down its sound units are ${duringRepair}.`,
    ),
    chainFindings(chain, document),
  );
}

function chainOf(
  up: string[],
  down: string[],
  rates: [from: string, to: string, rate: number, repair?: true][],
): NamedChain {
  return readChain({
    states: [...up, ...down].map((name) => ({ name, up: up.includes(name) })),
    transitions: rates.map(([from, to, rate, repair]) => ({ from, to, rate, repair })),
  });
}

export function monitoredPairFindings(document: z.output<typeof monitoredPairSchema>): Findings {
  const { failureRate, repairRate } = readRates(document);
  const seen = document.coverage * failureRate + document.falseTripRate;
  const hidden = (1 - document.coverage) * failureRate;
  const chain = chainOf(
    ['both good', 'one in repair'],
    ['hidden failure', 'both in repair', 'hidden failure and one in repair'],
    [
      ['both good', 'one in repair', seen],
      ['both good', 'hidden failure', hidden],
      ['hidden failure', 'one in repair', seen],
      ['one in repair', 'both in repair', seen],
      ['one in repair', 'hidden failure and one in repair', hidden],
      ['hidden failure and one in repair', 'both in repair', seen],
      ['one in repair', 'both good', repairRate, true],
      ['both in repair', 'one in repair', 2 * repairRate, true],
    ],
  );
  return mergeFindings(
    assuming('A cold pair with two crews. A hidden failure keeps the system down until the monitor next trips.'),
    chainFindings(chain, document),
  );
}

export function inspectedFindings(document: z.output<typeof inspectedSchema>): Findings {
  const { coverage, falseTripRate, inspectionInterval, inspectionDuration, timeUnit } = document;
  const { failureRate, repairRate } = readRates(document);
  const hidden = (1 - coverage) * failureRate;
  const chainFor = (interval: number): NamedChain =>
    chainOf(
      ['working'],
      ['in repair', 'hidden failure', 'found by inspection', 'in inspection'],
      [
        ['working', 'in repair', coverage * failureRate + falseTripRate],
        ['in repair', 'working', repairRate, true],
        ['working', 'hidden failure', hidden],
        ['hidden failure', 'found by inspection', 1 / interval],
        ['found by inspection', 'in inspection', repairRate, true],
        ['working', 'in inspection', 1 / interval],
        ['in inspection', 'working', 1 / inspectionDuration],
      ],
    );
  const availabilityFor = (interval: number): number => {
    const chain = chainFor(interval);
    return availabilityIn(chain, longRun(chain, chain.initial).probabilities).works;
  };
  const bestInterval = Math.sqrt(inspectionDuration / hidden);
  const bestAvailability = availabilityFor(bestInterval);
  const centre = hidden > 0 ? bestInterval : inspectionInterval;
  return mergeFindings(chainFindings(chainFor(inspectionInterval), document), {
    results: { bestInterval, bestAvailability },
    figures: [
      { label: 'Best mean inspection interval', value: bestInterval, unit: timeUnit },
      { label: 'Availability at that interval', value: bestAvailability },
    ],
    warnings:
      hidden > 0
        ? []
        : [{ code: 'nothing-hidden', message: 'No failure stays hidden, so it is best never to inspect.' }],
    charts: [
      {
        title: 'Availability by inspection interval',
        x: { label: `Mean interval (${timeUnit})`, scale: 'log' },
        y: { label: 'Availability' },
        series: [curve('Availability', logGrid(centre / 10, centre * 10), availabilityFor)],
      },
    ],
    assumptions: [
      'Inspections come at random; a fixed interval would roughly halve the time that a failure stays hidden.',
      'An inspection counts as down time, so it also ends an up time or a mission.',
    ],
  });
}
