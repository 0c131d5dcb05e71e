import type { CountDistribution } from '../forecast/outlook.js';
import { finiteOrNull } from '../numerics/arithmetic.js';
import type { Rule, RuleOf } from './gate.js';
import type { Prospect } from './prospect.js';
import { percent } from '../percent.js';
import { amount, atMost, countOdds, expectCount, odds, ofSeverity, plural } from './wording.js';

export type ForecastRule = Exclude<Rule, { rule: 'open' | 'escapes' }>;

/** What a kind of rule asks of the forecast, and how it says so. */
export interface Measure {
  title: string;
  threshold: number;
  confidence: number;
  /** That the threshold holds; null while the forecast does not give this quantity. */
  probability(prospect: Prospect): number | null;
  /** Called only where there is a probability. */
  describe(prospect: Prospect, probability: number): { value: number | null; sentence: string };
}

/** `day` names the gate's unit of time. */
export function measureOf(rule: ForecastRule, day: string): Measure {
  switch (rule.rule) {
    case 'new':
      return newDefects(rule, day);
    case 'remaining':
      return remainingDefects(rule);
    case 'mtbf':
      return timeBetweenDefects(rule, day);
    case 'intensity':
      return intensity(rule, day);
    case 'reliability':
      return missionReliability(rule, day);
  }
}

function countMeasure(
  rule: RuleOf<'new' | 'remaining'>,
  noun: string,
  when: string,
  countOf: (prospect: Prospect) => CountDistribution | null,
): Measure {
  const { confidence } = rule;
  const scope = `${ofSeverity(rule.severity)} ${when}`;
  return {
    title: `${atMost(rule.atMost, noun)}${scope}, at ${percent(confidence)}`,
    threshold: rule.atMost,
    confidence,
    probability: (prospect) => countOf(prospect)?.probabilityAtMost(rule.atMost) ?? null,
    describe(prospect, probability) {
      const [likely, bound] = [0.5, confidence].map((level) => countOf(prospect)?.quantile(level) ?? Infinity);
      return {
        value: finiteOrNull(bound),
        sentence: `Expect ${expectCount(likely, bound, noun, scope)}: ${countOdds(rule, probability)}`,
      };
    },
  };
}

function newDefects(rule: RuleOf<'new'>, day: string): Measure {
  return countMeasure(rule, 'new defect', `in the next ${plural(rule.days, day)}`, (prospect) =>
    prospect.next(rule.days),
  );
}

function remainingDefects(rule: RuleOf<'remaining'>): Measure {
  return countMeasure(rule, 'defect', 'still to be found', (prospect) => prospect.remaining());
}

function timeBetweenDefects({ atLeast, confidence, severity }: RuleOf<'mtbf'>, day: string): Measure {
  const defects = `defects${ofSeverity(severity)}`;
  return {
    title: `At least ${plural(atLeast, day)} between ${defects}, at ${percent(confidence)}`,
    threshold: atLeast,
    confidence,
    probability: (prospect) => prospect.probabilityRateAtMost(1 / atLeast),
    describe(prospect, probability) {
      const likely = 1 / prospect.rateQuantile(0.5);
      const pace = Number.isFinite(likely) ? `about ${plural(likely, day)} between ${defects}` : `no more ${defects}`;
      return {
        value: finiteOrNull(1 / prospect.rateQuantile(confidence)),
        sentence: `Expect ${pace}: ${odds(`at least ${amount(atLeast)}`, probability, confidence)}`,
      };
    },
  };
}

function intensity({ atMost: most, confidence, severity }: RuleOf<'intensity'>, day: string): Measure {
  const rate = (perDay: number): string => `${plural(perDay, 'defect')}${ofSeverity(severity)} per ${day}`;
  return {
    title: `At most ${rate(most)}, at ${percent(confidence)}`,
    threshold: most,
    confidence,
    probability: (prospect) => prospect.probabilityRateAtMost(most),
    describe: (prospect, probability) => ({
      value: finiteOrNull(prospect.rateQuantile(confidence)),
      sentence: `Expect about ${rate(prospect.rateQuantile(0.5))}: ${odds(`at most ${amount(most)}`, probability, confidence)}`,
    }),
  };
}

function missionReliability({ days, atLeast, severity }: RuleOf<'reliability'>, day: string): Measure {
  const outcome = `no defect${ofSeverity(severity)}`;
  return {
    title: `At least ${percent(atLeast)} chance of ${outcome} in ${plural(days, day)}`,
    threshold: atLeast,
    confidence: atLeast,
    probability: (prospect) => prospect.next(days).probabilityAtMost(0),
    describe: (_, probability) => ({
      value: probability,
      sentence: `Over a mission of ${plural(days, day)}, ${odds(outcome, probability, atLeast)}`,
    }),
  };
}
