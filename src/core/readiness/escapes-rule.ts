import { earlierEscapes, FEWEST_EARLIER_RELEASES } from '../forecast/earlier-escapes.js';
import { shipDayOf } from '../forecast/escapes.js';
import { FEWEST_DEFECTS, type CountDistribution } from '../forecast/outlook.js';
import { ASSUMES_TESTING, outlookInUse, shippingOf, type Shipping } from '../forecast/shipping.js';
import { finiteOrNull } from '../numerics/arithmetic.js';
import { percent } from '../percent.js';
import { DAY_MS } from '../time.js';
import type { Evidence } from './evidence.js';
import { LACKS_SEVERITIES, NO_FORECAST, UNKNOWN, type Finding } from './finding.js';
import type { RuleOf } from './gate.js';
import type { RuleResult } from './readiness.js';
import { coveredBy, lacksSeverities, shareOf } from './severity-share.js';
import { amount, atMost, countOdds, expectCount, ofSeverity, plural } from './wording.js';

type EscapesRule = RuleOf<'escapes'>;

const NO_DATE = 'Waiting is not shown to lower this, so no ready date is given.';
const TESTING_SLOWED: Finding = {
  ...UNKNOWN,
  sentence:
    'Few reports are expected only because testing has slowed: the rule would not be met if use found defects as full ' +
    'test days do.',
};
const ONLY_UNREPORTED: Finding = {
  ...UNKNOWN,
  sentence:
    'Few reports are expected only because this release has had few so far: each of the last releases of its kind ' +
    'drew more than the gate allows.',
};
const NONE: CountDistribution = { quantile: () => 0, probabilityAtMost: (count) => Number(count >= 0) };

export function checkEscapesRule(rule: EscapesRule, evidence: Evidence): RuleResult {
  const window = `${ofSeverity(rule.severity)} in the first ${plural(rule.days, 'day')} after shipping`;
  return {
    rule: rule.rule,
    severity: rule.severity ?? null,
    title: `${atMost(rule.atMost, 'report')}${window}, at ${percent(rule.confidence)}`,
    threshold: rule.atMost,
    confidence: rule.confidence,
    ...judge(rule, evidence),
  };
}

function judge(rule: EscapesRule, evidence: Evidence): Finding {
  const { timeline, context, defects, timeZone } = evidence;
  if (timeline.kind !== 'timestamps') return { ...UNKNOWN, sentence: 'Escapes need a history with dates.' };
  if (context.wholeProject)
    return { ...UNKNOWN, sentence: 'Escapes are those of one release, not of a whole project.' };

  const shipping = shippingOf(timeline, context, rule.days);
  const daysLeft = rule.days - shipping.observedDays;
  const inUse = daysLeft > 0 ? outlookInUse(timeline, context, rule.days) : null;
  const toCome = inUse?.outlook?.next(daysLeft, shipping.delay);
  const { arrived, total } = countCovered(rule, evidence, shipping, toCome ?? NONE);
  const probability = total.probabilityAtMost(rule.atMost);
  const holds = probability >= rule.confidence;
  if (!holds && lacksSeverities(rule, defects)) return LACKS_SEVERITIES;
  // Without a forecast, the reports so far are a lower bound: they can fail the rule, but not pass it.
  if (holds && inUse && !toCome) return NO_FORECAST;

  if (holds && inUse?.assumesTesting && !holdsByEffort(rule, evidence, shipping)) return TESTING_SLOWED;
  if (holds && !shipping.shipped && isOnlyUnreported(rule, evidence)) return ONLY_UNREPORTED;

  const [likely, bound] = [0.5, rule.confidence].map((level) => total.quantile(level));
  const finding = { status: holds ? 'pass' : 'fail', probability, value: finiteOrNull(bound) } as const;
  const window = `in its first ${plural(rule.days, 'day')}`;
  if (arrived > rule.atMost || (!toCome && bound === arrived)) {
    const reports = `${arrived === 0 ? 'No reports' : plural(arrived, 'report')}${ofSeverity(rule.severity)}`;
    const allowance = `${holds ? 'and' : 'but'} the gate allows ${rule.atMost === 0 ? 'none' : amount(rule.atMost)}`;
    const rest = inUse ? `since it shipped, ${allowance} ${window}` : `${window}, ${allowance}`;
    return { ...finding, sentence: `${reports} came ${rest}.` };
  }
  const day = context.releasedAt === null ? 'today' : `on ${shipDayOf(shipping.shipsAt, timeZone)}`;
  const lead = shipping.shipped ? `It shipped ${day}. Expect` : `If it ships ${day}, expect`;
  const scope = `${ofSeverity(rule.severity)} ${window}${arrived > 0 ? `, counting the ${amount(arrived)} so far` : ''}`;
  const sentences = [
    `${lead} ${expectCount(likely, bound, 'report', scope)}: ${countOdds(rule, probability)}`,
    inUse?.assumesTesting && ASSUMES_TESTING,
    !holds && !shipping.shipped && NO_DATE,
  ];
  return { ...finding, sentence: sentences.filter(Boolean).join(' ') };
}

/** A release that nobody has tested has few reports too, so it cannot pass on those alone. */
function isOnlyUnreported(rule: EscapesRule, { timeline, now, context, defects }: Evidence): boolean {
  if (timeline.found >= FEWEST_DEFECTS || !now) return false;
  const earlier = earlierEscapes(context, now.instant, rule.days);
  const share = shareOf(rule, defects)?.mean ?? 1;
  return earlier.length >= FEWEST_EARLIER_RELEASES && earlier.every((count) => count * share > rule.atMost);
}

/** On the calendar a pause in testing looks like quality, which must not pass a rule that goes by testing alone. */
function holdsByEffort(rule: EscapesRule, evidence: Evidence, shipping: Shipping): boolean {
  const { effort, outlook, pace } = evidence;
  if (!effort || !outlook || shipping.shipped) return true;
  const { total } = countCovered(rule, evidence, shipping, outlook.next(rule.days, shipping.delay * pace));
  return total.probabilityAtMost(rule.atMost) >= rule.confidence;
}

/** The reports that the rule covers: those known to have arrived, and the distribution of all in the window. */
function countCovered(
  rule: EscapesRule,
  { defects }: Evidence,
  { shipsAt, arrived: all }: Shipping,
  toCome: CountDistribution,
): { arrived: number; total: CountDistribution } {
  const share = shareOf(rule, defects);
  if (!share || !defects) return { arrived: all, total: plus(all, toCome) };
  const escaped = defects.filter(({ foundAt }) => foundAt > shipsAt && foundAt <= shipsAt + rule.days * DAY_MS);
  const arrived = escaped.filter(coveredBy(rule)).length;
  // Unless the rule says otherwise, a report without a severity is as likely to be covered as one yet to come.
  const unrated = rule.unrated ? 0 : escaped.filter(({ severity }) => severity === null).length;
  return { arrived, total: plus(arrived, share.thin(plus(unrated, toCome))) };
}

function plus(known: number, rest: CountDistribution): CountDistribution {
  return {
    quantile: (level) => known + rest.quantile(level),
    probabilityAtMost: (count) => (count < known ? 0 : rest.probabilityAtMost(count - known)),
  };
}
