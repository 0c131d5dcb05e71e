import { z } from 'zod';
import type { CountDistribution, Outlook } from '../forecast/outlook.js';
import { addDays } from './calendar.js';
import type { CostOptimum } from './readiness.js';
import { FURTHEST_DAYS } from './timing.js';
import { amount, plural } from './wording.js';

const cost = z.number().nonnegative().max(1e15);

export const costsSchema = z.strictObject({
  testDay: cost.describe('One more day of testing, with the delay that it brings'),
  defectBefore: cost.describe('A defect found before release'),
  defectAfter: cost.describe('A defect found after release'),
});
export type Costs = z.infer<typeof costsSchema>;

const STEP_GROWTH = 0.03;

/**
 * The day with the lowest cost, by Okumoto and Goel's policy: each defect to come is paid for before release or after it.
 * Counts are the forecast's medians, as in the headline: its mean is ruled by a far tail that no data pin down. `pace` is
 * the time on the outlook's clock that a day of testing takes.
 */
export function costOptimumOf(
  outlook: Pick<Outlook, 'next' | 'remaining'>,
  costs: Costs,
  { today, pace }: { today: string; pace: number },
): CostOptimum {
  const toCome = outlook.remaining ?? outlook.next(FURTHEST_DAYS * Math.max(1, pace));
  const [defects, smoothTotal] = [toCome.quantile(0.5), smoothMedian(toCome)];
  const curve = daysAhead().map((days) => {
    const found =
      days > 0 && defects > 0 ? defects * Math.min(1, smoothMedian(outlook.next(days * pace)) / smoothTotal) : 0;
    const cost = costs.testDay * days + costs.defectBefore * found + costs.defectAfter * (defects - found);
    return { date: addDays(today, days), cost };
  });
  const best = curve.reduce((lowest, point) => (point.cost < lowest.cost ? point : lowest));
  const date = best === curve.at(-1) ? null : best.date;
  const costOfShippingNow = curve[0].cost;
  const span = outlook.remaining ? 'still to be found' : 'in the next two years';
  const assumed = `This assumes ${defects === 0 ? 'no defects' : plural(defects, 'defect')} ${span}.`;
  const sentence = `${describe(date, today, costOfShippingNow - best.cost)} ${assumed}`;
  return { date, expectedCost: best.cost, costOfShippingNow, defects, curve, sentence };
}

function daysAhead(): number[] {
  const all = [0];
  for (let days = 0; days < FURTHEST_DAYS;) {
    days = Math.min(FURTHEST_DAYS, days + Math.max(1, Math.floor(days * STEP_GROWTH)));
    all.push(days);
  }
  return all;
}

/** The median with each count spread over the unit around it. Whole counts would give the cost a dip at every step. */
function smoothMedian(counts: CountDistribution): number {
  const median = counts.quantile(0.5);
  const [below, upTo] = [median - 1, median].map((count) => counts.probabilityAtMost(count));
  return median - 0.5 + (0.5 - below) / (upTo - below);
}

function describe(date: string | null, today: string, saving: number): string {
  if (date === null) return 'At these costs, testing still pays for itself in two years.';
  if (date === today) return 'Shipping now costs least: more testing would cost more than it saves.';
  return `Shipping on ${date} costs least, about ${amount(saving)} less than shipping now.`;
}
