import { z } from 'zod';
import { sum } from '../../numerics/arithmetic.js';
import { nameField, probability } from '../../reports/fields.js';
import { documentSchema, duration, type Findings, mergeFindings } from '../../reports/kind.js';
import { allOf, balanced, type Chances, fromCumulativeHazard, repeated } from '../chances.js';
import { pointFindings, steadyFindings, timeFields } from '../markov/chain-findings.js';
import { MOST_STATES } from '../markov/chain-schema.js';
import { certainly } from '../markov/chain.js';
import { availabilityAt } from '../markov/mission.js';
import { unitCount } from '../../reports/quantities.js';
import { type Rates, readRates, repairableFields, unitAvailability } from './repairable.js';

const identity = { name: nameField.optional(), count: unitCount.default(1) };

export const seriesSchema = documentSchema('availability', {
  model: z.literal('series'),
  ...timeFields,
  duringRepair: z
    .enum(['halted', 'running'], 'must be "halted" or "running": the two differ widely, so there is no default')
    .describe('Whether the other elements halt during a repair, or run on and have crews of their own.'),
  elements: z
    .array(
      z.union(
        [
          z.strictObject({ ...identity, ...repairableFields }),
          z.strictObject({ ...identity, availability: probability.gt(0) }),
        ],
        'needs a failureRate and a repairRate, or an availability',
      ),
    )
    .min(1)
    .max(MOST_STATES - 1),
});

type Series = z.output<typeof seriesSchema>;
type Element = Rates & { name: string; count: number; downPerUp: number };

function readElements({ elements }: Series): Element[] {
  return elements.map((element, index) => {
    const { name = `element ${index + 1}`, count } = element;
    if ('availability' in element)
      return {
        name,
        count,
        failureRate: NaN,
        repairRate: NaN,
        downPerUp: (1 - element.availability) / element.availability,
      };
    const rates = readRates(element, `elements[${index}]`);
    return { name, count, ...rates, downPerUp: rates.failureRate > 0 ? rates.failureRate / rates.repairRate : 0 };
  });
}

function fromDownPerUp(ratio: number): Chances {
  return balanced({ works: 1 / (1 + ratio), fails: 1 / (1 + 1 / ratio) });
}

export function seriesFindings(document: Series): Findings {
  const { duringRepair, timeUnit } = document;
  const elements = readElements(document);
  const downPerUp = sum(elements.map((element) => element.count * element.downPerUp));
  const steady =
    duringRepair === 'halted'
      ? fromDownPerUp(downPerUp)
      : allOf(...elements.map((element) => repeated(fromDownPerUp(element.downPerUp), element.count)));
  const failureRate = sum(elements.map((element) => element.count * element.failureRate));
  const hasRates = !Number.isNaN(failureRate);
  const wantsTimes = document.missionTime !== undefined || document.pointTime !== undefined;
  const message = 'Mission and point figures need the rates of every element, and some have only an availability.';
  return mergeFindings(
    steadyFindings(steady, steady.works * failureRate, timeUnit),
    hasRates ? timedFindings(document, elements, steady, failureRate) : undefined,
    {
      results: {},
      warnings: wantsTimes && !hasRates ? [{ code: 'rates-missing', message }] : [],
      tables: [
        {
          title: 'Weakest elements',
          columns: ['Element', 'Count', 'Availability of one', 'Share of the repair time (%)'],
          rows: elements
            .toSorted((a, b) => b.count * b.downPerUp - a.count * a.downPerUp)
            .map(({ name, count, downPerUp: own }) => [
              name,
              count,
              fromDownPerUp(own).works,
              (100 * count * own) / downPerUp,
            ]),
        },
      ],
      assumptions: [
        duringRepair === 'halted'
          ? 'Everything halts during a repair, so no second failure can happen meanwhile.'
          : 'Elements run on during a repair, fail independently, and each has its own crew.',
        'The steady figures hold for any laws with these means. The mission and point figures take constant rates.',
      ],
    },
  );
}

function timedFindings(document: Series, elements: Element[], steady: Chances, failureRate: number): Findings {
  const { missionTime, pointTime = missionTime, timeUnit, duringRepair } = document;
  const pointAt = (time: number): Chances =>
    duringRepair === 'halted'
      ? haltedAvailability(elements, time)
      : allOf(...elements.map((element) => repeated(unitAvailability(element, time), element.count)));
  const missionOf = (time: number): Findings => {
    const { works, fails } = fromCumulativeHazard(failureRate * time);
    return {
      results: { reliability: works, unreliability: fails, missionAvailability: steady.works * works },
      figures: [
        { label: `Reliability over ${duration(time, timeUnit)}`, value: works },
        { label: 'Mission availability', value: steady.works * works },
      ],
    };
  };
  return mergeFindings(
    { results: { failureRate, mttf: 1 / failureRate } },
    missionTime === undefined ? undefined : missionOf(missionTime),
    pointTime === undefined ? undefined : pointFindings(pointAt(pointTime), pointTime, timeUnit),
  );
}

function haltedAvailability(elements: Element[], time: number): Chances {
  const transitions = elements.flatMap(({ count, failureRate, repairRate }, index) => [
    { from: 0, to: index + 1, rate: count * failureRate },
    { from: index + 1, to: 0, rate: repairRate },
  ]);
  const up = [true, ...elements.map(() => false)];
  return availabilityAt({ up, transitions }, certainly(0, up.length), time);
}
