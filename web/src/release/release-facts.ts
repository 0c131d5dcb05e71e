import { formatDay } from '../lib/dates.js';
import type { CurrentRelease } from './current-release.js';
import { scopeText } from './scope-text.js';
import { shipDayOf } from './shipping.js';

/** What stands under a release's name. */
export function releaseFacts(release: CurrentRelease, timeZone: string): string[] {
  const { scope, campaign, releaseDate, targetDate, shippedOn, archived } = release;
  return [
    scopeText(scope),
    campaign && 'Test campaign',
    releaseDate && `${shipDayOf(release, timeZone) ? 'Shipped' : 'Planned for'} ${formatDay(releaseDate)}`,
    targetDate && !shippedOn && targetDate !== releaseDate && `Target ${formatDay(targetDate)}`,
    archived && 'Archived',
  ].filter((fact) => typeof fact === 'string');
}
