import { z } from 'zod';
import type { Distribution, Interval } from '../../distributions/distribution.js';
import { InputError } from '../../input-error.js';
import { duration, type Findings } from '../../reports/kind.js';
import { formatReportValue } from '../../reports/format-value.js';
import type { Warning } from '../../warning.js';
import { negativeLifeWarnings } from '../life-measures.js';
import type { DocumentOf } from '../../reports/methods.js';
import { percent } from '../../percent.js';
import { figuresOf, ifGiven, range, tableOf, warnIf } from '../../reports/presenting.js';
import { amountOrZero, confidence, weibullShape } from '../../reports/quantities.js';
import { dataCharts } from './charts.js';
import { FAMILIES, type Family, USUAL_FAMILIES } from './families.js';
import { type Fit, fitFamily } from './fit.js';
import { failuresIn, lastSeen, type Observation, unitsIn } from './observations.js';

const FEW_FAILURES = 10;
/** Laws within this much AIC of the best fit the data about as well. */
const CLOSE_AIC = 2;
const DISAGREEMENT = 1.5;
const MOST_ROWS_FOR_THREE_PARAMETERS = 500;

export const fitFields = {
  distributions: z
    .array(z.enum(Object.keys(FAMILIES) as [Family]))
    .max(20)
    .default(USUAL_FAMILIES)
    .describe('The laws to fit and rank. An empty list gives the empirical figures alone.'),
  weibullShape: weibullShape.optional().describe('Holds the Weibull shape at a value known from experience.'),
  missionTime: amountOrZero.optional().describe('Asks for the reliability over this time.'),
  confidence: confidence.describe('Of the two-sided intervals.'),
};
type Document = DocumentOf<typeof fitFields>;

type Ranked = {
  distribution: Family;
  parameters: Record<string, number>;
  intervals: Record<string, Interval>;
  bounded: boolean;
  logLikelihood: number;
  aic: number;
  mttf: number;
  mttfInterval: Interval;
  b10: number;
  b10Interval: Interval;
  reliability?: number;
  unreliability?: number;
  reliabilityInterval?: Interval;
  unreliabilityInterval?: Interval;
};

/** Fits each law asked for, and presents them best first. */
export function rankLaws(observations: Observation[], document: Document): Required<Omit<Findings, 'diagram'>> {
  const { missionTime, weibullShape: shape, timeUnit: unit } = document;
  const families = [...new Set(document.distributions)];
  if (families.includes('exponentiated-weibull') && observations.length > MOST_ROWS_FOR_THREE_PARAMETERS)
    throw InputError.at(
      'distributions',
      `can hold exponentiated-weibull for up to ${MOST_ROWS_FOR_THREE_PARAMETERS} rows; group the data`,
    );
  const fits = families
    .flatMap(
      (family) =>
        fitFamily(family, observations, document.confidence, family === 'weibull' && shape ? { shape } : {}) ?? [],
    )
    .sort((a, b) => a.aic - b.aic);
  const ranked = fits.map((fit) => summarise(fit, missionTime));
  const notFitted = families.filter((family) => !fits.some((fit) => fit.family === family));
  const best = ranked.at(0);
  const within = `${percent(document.confidence)} interval`;
  const shown = (interval?: Interval): string | undefined => ifGiven(interval, range);
  const [units, failures] = [unitsIn(observations), unitsIn(failuresIn(observations))];
  return {
    results: { units, failures, best: best ?? null, fits: ranked, notFitted },
    figures: figuresOf(
      ['Failures', `${formatReportValue(failures)} of ${formatReportValue(units)} units`],
      [
        families.length > 1 ? 'Best-fitting law' : 'Fitted law',
        best && `${best.distribution} (${listParameters(best)})`,
      ],
      [`Reliability over ${duration(missionTime, unit)}`, best?.reliability],
      [`Reliability, ${within}`, shown(best?.reliabilityInterval)],
      ['Age by which 10% fail (B10)', best?.b10, unit],
      [`B10, ${within}`, shown(best?.b10Interval), unit],
      ['Mean time to failure', best?.mttf, unit],
      [`Mean time to failure, ${within}`, shown(best?.mttfInterval), unit],
    ),
    tables: [
      ...tableOf('Laws, best first', ranked, {
        Law: (fit) => fit.distribution,
        'AIC above the best': (fit) => Math.round(100 * (fit.aic - ranked[0].aic)) / 100,
        [`B10 (${unit})`]: (fit) => fit.b10,
        [`Mean life (${unit})`]: (fit) => fit.mttf,
        Reliability: (fit) => fit.reliability,
      }),
      ...tableOf(
        'Parameters',
        ranked.flatMap((fit) => Object.keys(fit.parameters).map((name) => ({ fit, name }))),
        {
          Law: ({ fit }) => fit.distribution,
          Parameter: ({ name }) => name,
          Estimate: ({ fit, name }) => fit.parameters[name],
          [within]: ({ fit, name }) => shown(fit.intervals[name]) ?? 'held',
        },
      ),
    ],
    charts: dataCharts(observations, fits, document),
    warnings: [
      ...warnIf(
        notFitted.length > 0,
        'not-fitted',
        failures === 0
          ? 'No unit has failed, so no law can be fitted. The method exponential-test gives a limit on the failure rate.'
          : `These data do not determine the parameters of: ${notFitted.join(', ')}.`,
      ),
      ...(best
        ? [...doubts(ranked, observations, document), ...negativeLifeWarnings(fits[0].law, 'The best fit')]
        : []),
    ],
    assumptions: [
      'The units are alike and fail independently, and none was withdrawn because it seemed about to fail.',
      ...(best
        ? [
            'Laws are fitted by maximum likelihood and ranked by AIC. The best of them may still fit badly: see the probability plot.',
            'Intervals are likelihood-ratio intervals, and take the law as right.',
          ]
        : []),
    ],
  };
}

function summarise(fit: Fit, missionTime?: number): Ranked {
  const { family, parameters, intervals, logLikelihood, aic, law, intervalOf } = fit;
  const b10Of = (any: Distribution): number => Math.max(0, any.quantile(0.1));
  return {
    distribution: family,
    parameters,
    intervals,
    bounded: fit.isBounded,
    logLikelihood,
    aic,
    mttf: law.mean,
    mttfInterval: intervalOf((any) => any.mean),
    b10: b10Of(law),
    b10Interval: intervalOf(b10Of),
    ...ifGiven(missionTime, (time) => ({
      reliability: law.survival(time),
      unreliability: law.cdf(time),
      reliabilityInterval: intervalOf((any) => any.survival(time)),
      unreliabilityInterval: intervalOf((any) => any.cdf(time)),
    })),
  };
}

function listParameters({ parameters }: Ranked): string {
  return Object.entries(parameters)
    .map(([name, value]) => `${name} ${formatReportValue(value)}`)
    .join(', ');
}

function doubts(ranked: Ranked[], observations: Observation[], { missionTime = 0, timeUnit }: Document): Warning[] {
  const longest = Math.max(...observations.map(lastSeen));
  const means = ranked.filter(({ aic }) => aic - ranked[0].aic < CLOSE_AIC).map(({ mttf }) => mttf);
  const [lower, upper] = [Math.min(...means), Math.max(...means)];
  const beyond = [missionTime > longest && 'mission', ranked[0].mttf > longest && 'mean life'].filter(Boolean);
  return [
    ...warnIf(
      unitsIn(failuresIn(observations)) < FEW_FAILURES,
      'few-failures',
      `With fewer than ${FEW_FAILURES} failures the ranking says little and the intervals are somewhat too narrow.`,
    ),
    ...warnIf(
      !ranked[0].bounded,
      'open-interval',
      'The data do not bound the best law on every side: its most extreme limits are only where the search ended.',
    ),
    ...warnIf(
      upper > DISAGREEMENT * lower,
      'laws-disagree',
      `Laws that fit about equally well put the mean life anywhere from ${range({ lower, upper })} ${timeUnit}.`,
    ),
    ...warnIf(
      beyond.length > 0,
      'extrapolated',
      `No unit was watched past ${duration(longest, timeUnit)}, which is short of the ${beyond.join(' and the ')}. ` +
        'A mode of wear-out that starts later would not show.',
    ),
  ];
}
