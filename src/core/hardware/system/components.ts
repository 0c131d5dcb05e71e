import { z } from 'zod';
import { operatorSchema, operatorSuccess, readOperator } from '../../human/operator.js';
import { InputError } from '../../input-error.js';
import { probability } from '../../reports/fields.js';
import { formatReportValue } from '../../reports/format-value.js';
import { cumulativeHazard, failing, working } from '../chances.js';
import { lifeDistribution, lifeSchema } from '../life.js';
import { chainFields, readChain } from '../markov/chain-schema.js';
import { certainly } from '../markov/chain.js';
import { amount, amountOrZero, unitCount } from '../../reports/quantities.js';
import { type Law, type Part, SIDES } from './block.js';
import { chainLaw, constantRateLaw, distributionLaw, fixedLaw, partTimeLaw } from './laws.js';
import { openShortChances, openShortLaw, openShortRates } from './open-short.js';
import { type LiveRelease, liveRelease, releaseComponent, type Setting } from './release-part.js';

const MOST_STATES = 100;

const side = z.enum(SIDES).optional().describe('Whose risk it is. Hardware unless given.');
const dutyCycle = probability.gt(0).optional().describe('The share of the time for which it runs. All unless given.');
const over = amount
  .optional()
  .describe('The time that this holds for, at a constant rate. Without it, it holds at all times.');

const [firstLife, ...otherLives] = lifeSchema.options.map((life) => life.extend({ side, dutyCycle }));
const agedComponent = z.discriminatedUnion('distribution', [firstLife, ...otherLives]) as unknown as z.ZodType<
  z.output<typeof lifeSchema> & { side?: Part['side']; dutyCycle?: number }
>;

const loadSharing = z
  .array(z.strictObject({ working: unitCount, rate: amountOrZero.describe('Of each unit, while that many work.') }))
  .min(1)
  .max(MOST_STATES)
  .describe('A row for each number of working units that is enough.');

export const componentSchema = z.union(
  [
    agedComponent,
    z.strictObject({ reliability: probability, over, side }),
    z.strictObject({ unreliability: probability, over, side }),
    z.strictObject({ loadSharing, side }),
    openShortRates.extend({ side }),
    openShortChances.extend({ side }),
    z.strictObject({ markov: z.strictObject({ ...chainFields, states: chainFields.states.max(MOST_STATES) }), side }),
    z.strictObject({ operator: operatorSchema }),
    releaseComponent.extend({ dutyCycle }),
  ],
  'needs a distribution, or one of reliability, unreliability, loadSharing, openRate, markov, operator and release',
);

export type Component = z.output<typeof componentSchema>;

export function readComponents(
  components: Record<string, Component>,
  setting: Setting,
  parentPath: string,
): { parts: Part[]; releases: LiveRelease[] } {
  const releases: LiveRelease[] = [];
  const parts = Object.entries(components).map(([name, component]): Part => {
    const path = `${parentPath}.${name}`;
    if ('operator' in component) {
      const law = fixedLaw(operatorSuccess(readOperator(component.operator, `${path}.operator`)));
      return { type: 'part', name, side: 'people', note: 'operator', law };
    }
    const share = ('dutyCycle' in component && component.dutyCycle) || 1;
    if ('release' in component) {
      const release = liveRelease(name, component, setting, path);
      releases.push(release);
      const law = partTimeLaw(constantRateLaw(release.failureRate), share);
      return { type: 'part', name, side: 'software', note: `release ${release.release}`, law };
    }
    const { note, law } = describeEquipment(component, path);
    return { type: 'part', name, side: component.side ?? 'hardware', note, law: partTimeLaw(law, share) };
  });
  return { parts, releases };
}

type Equipment = Exclude<Component, { operator: unknown } | { release: unknown }>;

function describeEquipment(component: Equipment, path: string): { note: string; law: Law } {
  if ('distribution' in component) {
    const life = lifeDistribution(component, path);
    if (component.distribution === 'exponential') return withRate(1 / life.mean);
    return { note: component.distribution, law: distributionLaw(life) };
  }
  if ('loadSharing' in component) return { note: 'load sharing', law: loadSharingLaw(component.loadSharing, path) };
  if ('wiring' in component) return { note: 'open or short', law: openShortLaw(component, path) };
  if ('markov' in component) {
    const chain = readChain(component.markov, `${path}.markov`);
    return { note: 'Markov model', law: chainLaw(chain, chain.initial) };
  }
  const chances = 'reliability' in component ? working(component.reliability) : failing(component.unreliability);
  if (component.over === undefined) return { note: 'fixed chance', law: fixedLaw(chances) };
  if (chances.works === 0) throw InputError.at(`${path}.over`, 'gives no failure rate for a part that is sure to fail');
  return withRate(cumulativeHazard(chances) / component.over);
}

function withRate(rate: number): { note: string; law: Law } {
  return { note: `rate ${formatReportValue(rate)}`, law: constantRateLaw(rate) };
}

function loadSharingLaw(rows: z.output<typeof loadSharing>, path: string): Law {
  const stages = rows.toSorted((a, b) => b.working - a.working);
  if (stages.some((stage, index) => stage.working !== stages[0].working - index))
    throw InputError.at(
      `${path}.loadSharing`,
      'needs exactly one row for each number from the most units to the fewest',
    );
  const transitions = stages.map((stage, from) => ({ from, to: from + 1, rate: stage.working * stage.rate }));
  const up = [...stages.map(() => true), false];
  return chainLaw({ up, transitions }, certainly(0, up.length));
}
