import { z } from 'zod';
import type { Distribution } from '../../distributions/distribution.js';
import { expectation } from '../../distributions/expectation.js';
import { firstOf } from '../../distributions/hazards.js';
import { InputError } from '../../input-error.js';
import { label } from '../../reports/fields.js';
import { duration, type Findings, perUnit } from '../../reports/kind.js';
import { ageGrid, lifeCharts, measuresAt, negativeLifeWarnings } from '../life-measures.js';
import { lifeDistribution, lifeSchema, weibullScale } from '../life.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { figuresOf, ifGiven, tableOf, warnIf } from '../../reports/presenting.js';
import { amountOrZero, oneOf, target } from '../../reports/quantities.js';

const MOST_MODES = 20;
const LEAST_SURVIVAL = 1e-100;

const fields = {
  life: lifeSchema.optional().describe('The life law.'),
  modes: z.record(label, lifeSchema).optional().describe('In place of life: independent failure modes, by name.'),
  missionTime: amountOrZero.optional().describe('The time that the part must last.'),
  age: amountOrZero.optional().describe('The age that a working part has already reached.'),
  times: z.array(amountOrZero).max(1000).default([]).describe('Further ages to tabulate.'),
  percentiles: z
    .array(z.number().gt(0).lt(100))
    .max(100)
    .default([1, 10, 50, 90])
    .describe('Percentages failed, for which the age is wanted. 10 gives the B10 life.'),
  targetReliability: target.optional().describe('Asks for the age at which reliability falls to this.'),
};
type Document = DocumentOf<typeof fields>;

export const singleLife = defineMethod({ name: 'life', summary: 'The measures of a life law.', fields, compute });

function compute(document: Document): Findings {
  const { life, missionTime, age, timeUnit: unit } = document;
  const modes = readModes(document);
  const law = life ? lifeDistribution(life, 'life') : firstOf(modes.map(([, mode]) => mode));
  const mission = ifGiven(missionTime, (time) => measuresAt(law, time));
  const aged = ifGiven(age, (reached) => afterAge(law, reached, missionTime));
  const results = {
    ...mission,
    mttf: law.mean,
    variance: law.variance,
    sd: Math.sqrt(law.variance),
    median: law.quantile(0.5),
    scale: life?.distribution === 'weibull' ? weibullScale(life) : undefined,
    timeToTarget: ifGiven(document.targetReliability, (level) => Math.max(0, law.upperQuantile(level))),
    ...aged,
    percentiles: document.percentiles.map((share) => ({
      percent: share,
      time: Math.max(0, law.quantile(share / 100)),
    })),
    times: document.times.map((time) => ({ time, ...measuresAt(law, time) })),
    modes: modes.map(([name, mode]) => ({
      name,
      mttf: mode.mean,
      ...ifGiven(missionTime, (time) => measuresAt(mode, time)),
    })),
  };
  const [over, from] = [duration(missionTime, unit), duration(age, unit)];
  return {
    results,
    figures: figuresOf(
      [`Reliability over ${over}`, mission?.reliability],
      ['Probability of failure', mission?.unreliability],
      [`Hazard at ${over}`, mission?.hazard, perUnit(unit)],
      ['Mean time to failure', law.mean, unit],
      ['Standard deviation of life', results.sd, unit],
      ['Characteristic life', results.scale, unit],
      [`Age at which reliability is ${document.targetReliability}`, results.timeToTarget, unit],
      [`Reliability over ${over} more, from age ${from}`, aged?.conditionalReliability],
      [`Mean life left at age ${from}`, aged?.meanResidualLife, unit],
    ),
    tables: [
      ...tableOf('Failure modes', results.modes, {
        Mode: (mode) => mode.name,
        'Probability of failure, alone': (mode) => mode.unreliability,
        [`Hazard (${perUnit(unit)})`]: (mode) => mode.hazard,
        [`Mean life, alone (${unit})`]: (mode) => mode.mttf,
      }),
      ...tableOf('Percentile lives', results.percentiles, {
        'Percent failed': (row) => row.percent,
        [`Age (${unit})`]: (row) => row.time,
      }),
      ...tableOf('By age', results.times, {
        [`Age (${unit})`]: (row) => row.time,
        Reliability: (row) => row.reliability,
        'Probability of failure': (row) => row.unreliability,
        [`Hazard (${perUnit(unit)})`]: (row) => row.hazard,
      }),
    ],
    charts: lifeCharts(
      [[life ? life.distribution : 'All modes', law], ...modes],
      ageGrid(law, (age ?? 0) + (missionTime ?? 0)),
      unit,
    ),
    warnings: [
      ...negativeLifeWarnings(law, 'The life law'),
      ...warnIf(law.mean === Infinity, 'never-fails', 'Some or all units never fail, so there is no mean life.'),
    ],
    assumptions: [
      'The part is new at age 0 and is not repaired.',
      life
        ? `Its life follows the law given (${life.distribution}), whose parameters are taken as exact.`
        : 'Its failure modes act independently, and the first to occur ends its life.',
    ],
  };
}

function readModes({ life, modes }: Document): [string, Distribution][] {
  oneOf<string, unknown>({ life, modes });
  const entries = Object.entries(modes ?? {});
  if (modes && (entries.length === 0 || entries.length > MOST_MODES))
    throw InputError.at('modes', `must name 1 to ${MOST_MODES} failure modes`);
  return entries.map(([name, mode]) => [name, lifeDistribution(mode, `modes.${name}`)]);
}

type Aged = { conditionalReliability?: number; conditionalUnreliability?: number; meanResidualLife: number };

function afterAge(law: Distribution, age: number, missionTime?: number): Aged {
  const [failed, alive] = [law.cdf(age), law.survival(age)];
  if (alive < LEAST_SURVIVAL) throw InputError.at('age', 'is beyond the life of practically every unit');
  const amongSurvivors = (tail: number): number =>
    tail * alive < 0.5
      ? law.upperQuantile(Math.max(tail * alive, 1e-300))
      : law.quantile(Math.max(failed + (1 - tail) * alive, 1e-300));
  const survivors = { quantile: (share: number) => amongSurvivors(1 - share), upperQuantile: amongSurvivors };
  const logReliability = ifGiven(missionTime, (time) =>
    Math.min(0, law.logSurvival(age + time) - law.logSurvival(age)),
  );
  return {
    conditionalReliability: ifGiven(logReliability, Math.exp),
    conditionalUnreliability: ifGiven(logReliability, (log) => Math.abs(Math.expm1(log))),
    meanResidualLife: law.mean === Infinity ? Infinity : expectation(survivors, (life) => Math.max(0, life - age)),
  };
}
