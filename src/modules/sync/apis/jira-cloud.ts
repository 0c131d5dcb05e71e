import { z } from 'zod';
import { optionalText } from '../../../formats/trackers/fields.js';
import { openJira, readJiraItems } from './jira.js';
import { itemsSchema, type TrackerApi } from './tracker-api.js';

const pageSchema = z.object({ issues: itemsSchema, nextPageToken: optionalText, isLast: z.boolean().optional() });

export const jiraCloud: TrackerApi = async (connection) => {
  const { client, search, find } = await openJira(connection, 3);
  return {
    find,
    async page(since, cursor) {
      // Epoch milliseconds, because a date would be read in the account's time zone.
      const query = { ...search(since === null ? null : String(since)), nextPageToken: cursor };
      const { issues, nextPageToken, isLast } = await client.fetch(client.url('/search/jql', query), pageSchema);
      return { ...readJiraItems(issues), next: isLast ? null : nextPageToken, total: null };
    },
  };
};
