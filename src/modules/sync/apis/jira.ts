import { z } from 'zod';
import type { IssueEvent } from '../../../core/defects/issue.js';
import { identifier } from '../../../formats/trackers/fields.js';
import { JIRA_FIELDS, jiraIssueSchema, jiraSnapshot } from '../../../formats/trackers/jira.js';
import { RestClient } from './rest-client.js';
import { type Connection, idsOf, type itemsSchema, type Page, readItems, type RemoteProject } from './tracker-api.js';

const accountSchema = z.object({ timeZone: z.string().nullish() });

const eventOf = (issue: z.output<typeof jiraIssueSchema>): IssueEvent => ({
  action: 'updated',
  issue: jiraSnapshot(issue),
});

export interface JiraProject {
  find: RemoteProject['find'];
  client: RestClient;
  /** The account's, in which JQL reads a date. */
  timeZone: string | null;
  /** The parameters of a search. `since` is a JQL value. */
  search: (since: string | null) => Record<string, string | number>;
}

function authorization({ user, credential }: Connection): Record<string, string> {
  if (credential === null) return {};
  return {
    authorization: user ? `Basic ${Buffer.from(`${user}:${credential}`).toString('base64')}` : `Bearer ${credential}`,
  };
}

/** What Cloud and Data Center have in common. */
export async function openJira(connection: Connection, version: 2 | 3): Promise<JiraProject> {
  const client = new RestClient(connection, `${connection.baseUrl}/rest/api/${version}`, authorization(connection));
  const account = connection.credential === null ? null : await client.fetch(client.url('/myself'), accountSchema);
  const project = await client.fetch(client.url(`/project/${connection.remoteProject}`), z.object({ id: identifier }));
  const fields = JIRA_FIELDS.join(',');
  return {
    client,
    timeZone: account?.timeZone ?? null,
    search: (since) => ({
      // By id, because a key such as IN or AND is a word of JQL.
      jql: `project = ${project.id}${since ? ` AND updated >= ${since}` : ''} ORDER BY created ASC, key ASC`,
      fields,
      maxResults: 100,
    }),
    async find({ externalId }) {
      const response = await client.get(client.url(`/issue/${encodeURIComponent(externalId)}`, { fields }));
      return response.status === 404 ? 'gone' : eventOf(client.read(response, jiraIssueSchema));
    },
  };
}

export function readJiraItems(items: z.output<typeof itemsSchema>): Omit<Page, 'next' | 'total'> {
  const { issues, problems } = readItems(items, jiraIssueSchema);
  return { ids: idsOf(items), events: issues.map(eventOf), problems };
}
