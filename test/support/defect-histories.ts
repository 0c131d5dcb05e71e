import { historyOf, type Defect } from '../../src/core/defects/defect.js';
import { DAY_MS, isoOf } from '../../src/core/time.js';

const START = Date.parse('2025-01-01T12:00:00Z');

export const dateOf = (day: number) => isoOf(START + day * DAY_MS).slice(0, 10);

/** A major defect found on `day` and fixed two days later. */
export function defectOn(day: number, fields: Partial<Defect> = {}): Defect {
  const foundAt = Math.round(START + day * DAY_MS);
  const resolvedAt = fields.open ? null : foundAt + 2 * DAY_MS;
  return { foundAt, open: false, resolvedAt, severity: 'major', ...fields };
}

/** The days on which `total` defects are found at a rate that falls by a factor of e every `scale` days. */
export const fadingDays = (total = 120, scale = 30) =>
  Array.from({ length: total }, (_, index) => -scale * Math.log(1 - index / total));

export const steadyDays = (days: number, perDay = 1) =>
  Array.from({ length: days * perDay }, (_, index) => Math.floor(index / perDay));

export function releaseOn(day: number, defects: Defect[]) {
  return { history: historyOf(defects, START + day * DAY_MS), defects };
}
