import { z } from 'zod';
import type { Defect } from '../defects/defect.js';
import type { Forecast } from '../forecast/forecast.js';
import { countUpTo } from '../numerics/arithmetic.js';
import { DAY_MS, isoOf } from '../time.js';
import { findingTimes } from './comparison.js';
import { amount, plural } from './wording.js';

const count = z.number();

export const outcomeSchema = z.object({
  observedUntil: z.string(),
  arrived: z.int().describe('Defects found since the frozen estimate'),
  fan: z
    .array(
      z.object({
        at: z.string(),
        p05: count,
        p25: count,
        p50: count,
        p75: count,
        p95: count,
        arrived: z.int().nullable(),
      }),
    )
    .describe('The frozen forecast of new defects, beside those that had arrived by each time that has come'),
  sentence: z.string(),
});
export type Outcome = z.infer<typeof outcomeSchema>;

/** What was forecast at `forecastAt`, beside the defects that were found from then to `observedUntil`. */
export function outcomeOf(fan: Forecast['fan'], forecastAt: number, defects: Defect[], observedUntil: number): Outcome {
  const instants = findingTimes(defects.filter(({ foundAt }) => foundAt > forecastAt));
  const steps = fan.map(({ time, ...quantiles }) => {
    const at = Math.round(forecastAt + time * DAY_MS);
    return { at: isoOf(at), ...quantiles, arrived: at <= observedUntil ? countUpTo(instants, at) : null };
  });
  const arrived = countUpTo(instants, observedUntil);
  const last = steps.findLastIndex((step) => step.arrived !== null);
  const sentence = last > 0 ? compare(steps[last], fan[last].time) : `${plural(arrived, 'new defect')} so far.`;
  return { observedUntil: isoOf(observedUntil), arrived, fan: steps, sentence };
}

function compare({ p05, p95, arrived }: Outcome['fan'][number], days: number): string {
  const count = arrived ?? 0;
  const place = count > p95 ? 'above' : count < p05 ? 'below' : 'within';
  return (
    `${plural(count, 'new defect')} in the first ${plural(days, 'day')}, ` +
    `${place} the forecast of ${amount(p05)} to ${amount(p95)}.`
  );
}
