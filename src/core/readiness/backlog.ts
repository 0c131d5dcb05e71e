import type { Defect } from '../defects/defect.js';
import { poissonCdf } from '../distributions/poisson.js';
import type { Outlook } from '../forecast/outlook.js';
import { sum } from '../numerics/arithmetic.js';
import { normalCdf } from '../numerics/normal.js';
import { DAY_MS } from '../time.js';
import { fixTimesOf, type FixTime } from './fix-time.js';
import type { RuleOf } from './gate.js';
import { coveredBy, lacksSeverities, shareOf } from './severity-share.js';

const LEVELS = [0.1, 0.3, 0.5, 0.7, 0.9];
const STRETCHES = [0, 1, 2, 3];
const MOST_EXACT_TERMS = 50;

/**
 * The chance that an `open` rule holds after some days, while today's open defects get fixed and new ones arrive.
 * `pace` is the time on the outlook's clock that passes in a day.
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
  const ages = covered.filter(({ open }) => open).map(({ foundAt }) => (now - foundAt) / DAY_MS);
  const share = shareOf(limit, defects)?.mean ?? 1;
  const fixTimes = fixTimesOf(covered, now, LEVELS);
  return (days) => {
    const length = days / STRETCHES.length;
    const arrivalRates = LEVELS.map((level) =>
      STRETCHES.map((stretch) => outlook.rateQuantile(level, (stretch + 0.5) * length * pace) * pace * share),
    );
    const chances = fixTimes.flatMap((fixTime) => {
      const chanceWith = chanceOfAtMost(
        rule.atMost,
        ages.map((age) => fixTime.survival(age, days)),
      );
      return arrivalRates.map((rates) => chanceWith(stillOpenOf(rates, length, fixTime)));
    });
    return Math.min(1, sum(chances) / chances.length);
  };
}

/** The mean number still open, of defects that arrived at these rates over stretches of equal `length`. */
function stillOpenOf(rates: number[], length: number, fixTime: FixTime): number {
  return sum(
    rates
      .toReversed()
      .map((rate, back) => rate * (fixTime.backlogAfter((back + 1) * length) - fixTime.backlogAfter(back * length))),
  );
}

/** For the defects that stay open, each with its own chance, plus a Poisson count of new ones with a given mean. */
function chanceOfAtMost(most: number, survivals: number[]): (arrivals: number) => number {
  const terms = Math.min(most, survivals.length);
  if (terms > MOST_EXACT_TERMS) {
    const [mean, variance] = [sum(survivals), sum(survivals.map((survival) => survival * (1 - survival)))];
    return (arrivals) => normalCdf((most + 0.5 - mean - arrivals) / Math.sqrt(variance + arrivals));
  }
  const masses = new Float64Array(terms + 1).fill(1, 0, 1);
  for (const survival of survivals) {
    for (let count = terms; count >= 0; count--) {
      masses[count] = masses[count] * (1 - survival) + (count > 0 ? masses[count - 1] * survival : 0);
    }
  }
  return (arrivals) => sum(masses.map((mass, count) => mass * poissonCdf(arrivals, most - count)));
}
