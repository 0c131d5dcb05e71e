import type { Defect } from '../../core/defects/defect.js';
import type { Forecast } from '../../core/forecast/forecast.js';
import { DAY_MS } from '../../core/time.js';
import type { EstimateSummary } from './estimate.schemas.js';

const WEEKS = 26;

export function summaryOf(defects: Defect[], asOf: number, forecast: Forecast | null): EstimateSummary {
  const newestFirst = new Array<number>(WEEKS).fill(0);
  for (const { foundAt } of defects) {
    const weeksAgo = Math.floor((asOf - foundAt) / (7 * DAY_MS));
    if (weeksAgo < WEEKS) newestFirst[weeksAgo]++;
  }
  return {
    found: defects.length,
    open: defects.filter(({ open }) => open).length,
    horizon: forecast?.horizon ?? null,
    next: forecast?.next ?? null,
    remaining: forecast?.remaining ?? null,
    rate: forecast?.rate ?? null,
    weekly: newestFirst.reverse(),
  };
}
