import type { Defect } from '../defects/defect.js';
import { binomialCdf, binomialLogMass } from '../distributions/binomial.js';
import { poissonCdf } from '../distributions/poisson.js';
import type { Outlook } from '../forecast/outlook.js';
import { sum } from '../numerics/arithmetic.js';
import { gammaQuantile } from '../numerics/gamma.js';
import { DAY_MS } from '../time.js';
import type { RuleOf } from './gate.js';
import { coveredBy, lacksSeverities, shareOf } from './severity-share.js';

const FIXING_DAYS = 90;
const LEVELS = [0.1, 0.3, 0.5, 0.7, 0.9];
const MOST_TERMS = 200;

/** Half a fix in a month: what is assumed of a team until its own record says more. */
const PRIOR = { fixes: 0.5, openDays: 30 };

/**
 * The chance that an `open` rule holds after some days. Each open defect is fixed at the rate of the last 90 days, which
 * is itself uncertain, and new ones keep arriving. `pace` is the time on the outlook's clock that passes in a day.
 */
export function backlogChance(
  rule: RuleOf<'open'>,
  defects: Defect[],
  now: number,
  outlook: Outlook,
  pace: number,
): (days: number) => number {
  // The rule counts a defect without a severity only when told to, or when there is nothing else to go by.
  const limit = { ...rule, unrated: rule.unrated ?? (lacksSeverities(rule, defects) ? 'count' : 'ignore') };
  const covered = defects.filter(coveredBy(limit));
  const open = covered.filter((defect) => defect.open).length;
  const share = shareOf(limit, defects)?.mean ?? 1;
  const fixRates = fixRatesOf(covered, now);
  return (days) => {
    const chances = LEVELS.flatMap((level) => {
      const arrivalRate = outlook.rateQuantile(level, days * pace) * pace * share;
      return fixRates.map((fixRate) => {
        const arrivedAndOpen = (-arrivalRate * Math.expm1(-fixRate * days)) / fixRate;
        return chanceOfAtMost(rule.atMost, open, Math.exp(-fixRate * days), arrivedAndOpen);
      });
    });
    return sum(chances) / chances.length;
  };
}

/** Fixes per open defect per day, at each of the LEVELS of their gamma posterior. */
function fixRatesOf(defects: Defect[], now: number): number[] {
  const since = now - FIXING_DAYS * DAY_MS;
  let { fixes, openDays } = PRIOR;
  for (const { foundAt, open, resolvedAt } of defects) {
    const until = open ? now : resolvedAt;
    if (until === null || until <= since) continue;
    openDays += Math.max(0, until - Math.max(foundAt, since)) / DAY_MS;
    if (!open) fixes += 1;
  }
  return LEVELS.map((level) => gammaQuantile(fixes, level) / openDays);
}

/** For the sum of the binomial survivors of `open` and a Poisson count of new ones. */
function chanceOfAtMost(most: number, open: number, survival: number, arrivals: number): number {
  const terms = Math.min(most, open);
  if (terms > MOST_TERMS) {
    // Among hundreds, the spread of the smaller part is lost in that of the larger.
    const survivors = open * survival;
    if (Math.min(survivors, arrivals) > most) return 0;
    return survivors > arrivals
      ? binomialCdf(open, survival, Math.floor(most - arrivals))
      : poissonCdf(arrivals, Math.floor(most - survivors));
  }
  let total = 0;
  for (let old = 0; old <= terms; old++) {
    total += Math.exp(binomialLogMass(open, survival, old)) * poissonCdf(arrivals, most - old);
  }
  return Math.min(1, total);
}
