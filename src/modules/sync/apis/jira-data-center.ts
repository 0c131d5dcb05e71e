import { DateTime, IANAZone } from 'luxon';
import { z } from 'zod';
import { HOUR_MS } from '../../../core/time.js';
import { SyncError } from '../sync-error.js';
import { openJira, readJiraItems } from './jira.js';
import { itemsSchema, type TrackerApi } from './tracker-api.js';

/** A date written in the world's last zone is no later than was meant, wherever it is read. */
const LAST_ZONE = 'UTC-12';

const pageSchema = z.object({ issues: itemsSchema, total: z.number() });

/** JQL reads a date in the account's zone. An hour early covers the hour that repeats when the clocks go back. */
function jqlDate(instant: number, timeZone: string | null): string {
  const zone = timeZone && IANAZone.isValidZone(timeZone) ? timeZone : LAST_ZONE;
  return `"${DateTime.fromMillis(instant - HOUR_MS, { zone, locale: 'en-US' }).toFormat('yyyy-MM-dd HH:mm')}"`;
}

export const jiraDataCenter: TrackerApi = async (connection) => {
  const { client, search, find, timeZone } = await openJira(connection, 2);
  return {
    find,
    async page(since, cursor) {
      const startAt = Number(cursor ?? 0);
      const query = { ...search(since === null ? null : jqlDate(since, timeZone)), startAt };
      const { issues, total } = await client.fetch(client.url('/search', query), pageSchema);
      // The server caps the page size without saying so.
      const reached = startAt + issues.length;
      if (issues.length === 0 && reached < total)
        throw new SyncError(`The listing stopped after ${reached} of ${total} issues.`, true);
      return { ...readJiraItems(issues), next: reached < total ? String(reached) : null, total };
    },
  };
};
