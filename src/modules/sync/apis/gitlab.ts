import { z } from 'zod';
import { gitlabRestEvent, gitlabRestIssueSchema } from '../../../formats/trackers/gitlab.js';
import type { OutboundResponse } from '../../../platform/outbound/call-out.js';
import { nextLink, RestClient } from './rest-client.js';
import { idsOf, itemsSchema, numberInKey, readItems, sinceParameter, type TrackerApi } from './tracker-api.js';

/** From this role up, confidential issues are listed too. */
const REPORTER = 20;

const accessSchema = z.object({ access_level: z.number() }).nullish();
const projectSchema = z.object({
  id: z.number(),
  path_with_namespace: z.string(),
  permissions: z.object({ project_access: accessSchema, group_access: accessSchema }).nullish(),
});

/** The page number comes first: behind a proxy, the Link header often names the server's inner address. */
function nextUrl(response: OutboundResponse, current: string): string | null {
  const page = response.headers['x-next-page'];
  if (!page) return nextLink(response);
  const url = new URL(current);
  url.searchParams.set('page', page);
  return url.href;
}

export const gitlab: TrackerApi = async (connection) => {
  const { baseUrl, credential, remoteProject } = connection;
  const root = `${baseUrl.replace(/\/api\/v4$/, '')}/api/v4`;
  const client = new RestClient(connection, root, credential ? { 'private-token': credential } : {});
  const project = await client.fetch(client.url(`/projects/${encodeURIComponent(remoteProject)}`), projectSchema);
  const path = `/projects/${project.id}/issues`;
  const seesAll = Object.values(project.permissions ?? {}).some((access) => access && access.access_level >= REPORTER);

  return {
    keyPrefix: seesAll ? `${project.path_with_namespace}#` : undefined,

    async page(since, cursor) {
      const query = {
        scope: 'all',
        state: 'all',
        order_by: 'created_at',
        sort: 'asc',
        pagination: 'keyset',
        per_page: 100,
      };
      const url = cursor ?? client.url(path, { ...query, updated_after: since && sinceParameter(since) });
      const response = await client.get(url);
      const items = client.read(response, itemsSchema);
      const { issues, problems } = readItems(items, gitlabRestIssueSchema);
      return {
        ids: idsOf(items),
        events: issues.map((issue) => gitlabRestEvent(issue, project.path_with_namespace)),
        problems,
        next: nextUrl(response, url),
        total: Number(response.headers['x-total']) || null,
      };
    },

    async find({ key }) {
      const response = await client.get(client.url(`${path}/${numberInKey(key)}`));
      if (response.status === 404) return 'gone';
      return gitlabRestEvent(client.read(response, gitlabRestIssueSchema), project.path_with_namespace);
    },
  };
};
