import { z } from 'zod';
import type { Outlook } from '../forecast/outlook.js';
import { sum } from '../numerics/arithmetic.js';
import { addDays } from './calendar.js';
import type { CostOptimum } from './readiness.js';
import { FURTHEST_DAYS } from './timing.js';
import { amount } from './wording.js';

const cost = z.number().nonnegative().max(1e15);

export const costsSchema = z.strictObject({
  testDay: cost.describe('One more day of testing, with the delay that it brings'),
  defectBefore: cost.describe('A defect found before release'),
  defectAfter: cost.describe('A defect found after release'),
});
export type Costs = z.infer<typeof costsSchema>;

const LEVELS = Array.from({ length: 20 }, (_, index) => (index + 0.5) / 20);
const STEP_GROWTH = 0.03;

/**
 * The day with the lowest expected cost, by Okumoto and Goel's policy: a defect is paid for before release or after it,
 * over a life of two years. `pace` is the time on the outlook's clock that a day of testing takes, and `gateDay` the
 * same for a day of that life.
 */
export function costOptimumOf(
  outlook: Pick<Outlook, 'rateQuantile'>,
  costs: Costs,
  { today, pace, gateDay }: { today: string; pace: number; gateDay: number },
): CostOptimum {
  const points = expectedDefects(outlook, pace);
  const life = expectedDefects(outlook, Math.max(pace, gateDay));
  const inAll = life[life.length - 1].found;
  const curve = points.map(({ days, found }) => ({
    date: addDays(today, days),
    cost: costs.testDay * days + costs.defectBefore * found + costs.defectAfter * Math.max(0, inAll - found),
  }));
  const best = curve.reduce((lowest, point) => (point.cost < lowest.cost ? point : lowest));
  const date = best === curve.at(-1) ? null : best.date;
  const costOfShippingNow = curve[0].cost;
  const sentence = describe(date, today, costOfShippingNow - best.cost);
  return { date, expectedCost: best.cost, costOfShippingNow, curve, sentence };
}

/** The mean of the defects found by each day, from the mean rate by the midpoint rule. */
function expectedDefects(outlook: Pick<Outlook, 'rateQuantile'>, pace: number): { days: number; found: number }[] {
  const points = [{ days: 0, found: 0 }];
  for (let [days, found] = [0, 0]; days < FURTHEST_DAYS;) {
    const step = Math.min(FURTHEST_DAYS - days, Math.max(1, Math.floor(days * STEP_GROWTH)));
    const meanRate = sum(LEVELS.map((level) => outlook.rateQuantile(level, (days + step / 2) * pace))) / LEVELS.length;
    [days, found] = [days + step, found + meanRate * step * pace];
    points.push({ days, found });
  }
  return points;
}

function describe(date: string | null, today: string, saving: number): string {
  if (date === null) return 'At these costs, testing still pays for itself in two years.';
  if (date === today) return 'Shipping now costs least: more testing would cost more than it saves.';
  return `Shipping on ${date} costs least, about ${amount(saving)} less than shipping now.`;
}
