import { isoOf } from '../../src/core/time.js';
import { defectOn, fadingDays } from './defect-histories.js';

export const instantOn = (day: number) => isoOf(defectOn(day).foundAt);

/** Releases that shipped every 100 days until day -100, and then each drew `reports`, most within 90 days. */
export function earlierReleasesWith(reports: number, count = 6) {
  return Array.from({ length: count }, (_, index) => {
    const shipDay = -100 * (count - index);
    const found = fadingDays(reports).map((day) => instantOn(shipDay + 1 + day));
    return { version: `1.${index}.0`, releaseDate: instantOn(shipDay), found };
  });
}
