import { z } from 'zod';
import type { IssueEvent } from '../../../core/defects/issue.js';
import { githubIssueSchema, githubSnapshot } from '../../../formats/trackers/github.js';
import { SyncError } from '../sync-error.js';
import { nextLink, RestClient } from './rest-client.js';
import { idsOf, itemsSchema, numberInKey, readItems, sinceParameter, type TrackerApi } from './tracker-api.js';

const repositorySchema = z.object({ full_name: z.string(), has_issues: z.boolean().optional() });

/** Takes the address of the site or of its API. Enterprise Server keeps the API below /api/v3. */
export function githubApiRoot(baseUrl: string): string {
  const { hostname } = new URL(baseUrl);
  if (/(^|\.)(github|ghe)\.com$/.test(hostname)) return `https://api.${hostname.replace(/^(api|www)\./, '')}`;
  return `${baseUrl.replace(/\/api\/v3$/, '')}/api/v3`;
}

export const github: TrackerApi = async (connection) => {
  const { baseUrl, credential, remoteProject } = connection;
  const client = new RestClient(
    connection,
    githubApiRoot(baseUrl),
    credential ? { authorization: `Bearer ${credential}` } : {},
  );
  // Webhooks spell the name as GitHub does, whatever was typed and after a rename, and the keys must agree.
  const repository = await client.fetch(client.url(`/repos/${remoteProject}`), repositorySchema);
  if (repository.has_issues === false) throw new SyncError(`${repository.full_name} has its issues turned off.`);
  const path = `/repos/${repository.full_name}/issues`;
  const eventOf = (issue: z.output<typeof githubIssueSchema>): IssueEvent => ({
    action: 'updated',
    issue: githubSnapshot(issue, repository.full_name),
  });

  return {
    keyPrefix: `${repository.full_name}#`,

    async page(since, cursor) {
      const query = { state: 'all', sort: 'created', direction: 'asc', per_page: 100 };
      const response = await client.get(
        cursor ?? client.url(path, { ...query, since: since && sinceParameter(since) }),
      );
      const items = client.read(response, itemsSchema);
      const { issues, problems } = readItems(
        items.filter((item) => !item.pull_request),
        githubIssueSchema,
      );
      return { ids: idsOf(items), events: issues.map(eventOf), problems, next: nextLink(response), total: null };
    },

    async find({ externalId, key }) {
      const response = await client.get(client.url(`${path}/${numberInKey(key)}`));
      if (response.status === 404 || response.status === 410) return 'gone';
      // After a transfer the address redirects to the copy, which has another id.
      const issue = client.read(response, githubIssueSchema);
      return issue.id === externalId ? eventOf(issue) : 'gone';
    },
  };
};
