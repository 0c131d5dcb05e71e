import type { Release } from '../api/types.js';
import { today } from '../lib/dates.js';

/** The day on which a release shipped, or null if it has not. */
export function shipDayOf(release: Pick<Release, 'state' | 'releaseDate'>, timeZone = 'UTC'): string | null {
  const { state, releaseDate } = release;
  if (state === 'archived') return releaseDate && releaseDate <= today(timeZone) ? releaseDate : null;
  return state === 'shipped' ? releaseDate : null;
}
