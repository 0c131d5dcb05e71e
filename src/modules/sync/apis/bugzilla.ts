import { z } from 'zod';
import type { IssueEvent } from '../../../core/defects/issue.js';
import { bugzillaBugSchema, bugzillaSnapshot } from '../../../formats/trackers/bugzilla.js';
import { identifier, time } from '../../../formats/trackers/fields.js';
import type { OutboundResponse } from '../../../platform/outbound/call-out.js';
import { peek, RestClient } from './rest-client.js';
import { type Connection, idsOf, itemsSchema, readItems, sinceParameter, type TrackerApi } from './tracker-api.js';

type Bug = z.output<typeof bugzillaBugSchema>;

/** Small enough that a page's ids fit in the URL that asks for their history. */
const PAGE_SIZE = 200;
const FIELDS = Object.keys(bugzillaBugSchema.shape).join(',');
const NO_SUCH_BUG = 101;
const ACCESS_DENIED = 102;
const BAD_API_KEY = 306;

const historySchema = z.object({
  bugs: z.array(
    z.object({
      id: identifier,
      history: z.array(
        z.object({ when: time, changes: z.array(z.object({ field_name: z.string(), removed: z.string().nullish() })) }),
      ),
    }),
  ),
});

const errorCode = (response: OutboundResponse): number | undefined =>
  peek(response, z.object({ code: z.number() }))?.code;

/**
 * Mozilla's server takes the key in one header and Red Hat's in another. A stock server ignores both and goes on
 * anonymously, so there the key goes in the query, where it is the last choice because access logs keep it.
 */
async function signIn(connection: Connection): Promise<{ client: RestClient; key: { api_key: string | null } }> {
  const { baseUrl, credential } = connection;
  const root = `${baseUrl.replace(/\/rest$/, '')}/rest`;
  const ways: Record<string, string>[] = credential
    ? [{ 'x-bugzilla-api-key': credential }, { authorization: `Bearer ${credential}` }]
    : [];
  for (const headers of ways) {
    const client = new RestClient(connection, root, headers);
    const response = await client.get(client.url('/whoami'));
    if (errorCode(response) === BAD_API_KEY) throw client.refusal();
    if (response.status === 200 && peek(response, z.object({ id: z.number().positive() })))
      return { client, key: { api_key: null } };
    if (response.status >= 500) throw client.fault(response);
  }
  return { client: new RestClient(connection, root, {}), key: { api_key: credential } };
}

export const bugzilla: TrackerApi = async (connection) => {
  const { client, key } = await signIn(connection);
  const product = connection.remoteProject;
  const check = await client.get(client.url('/product', { names: product, include_fields: 'name', ...key }));
  if (errorCode(check) === BAD_API_KEY) throw client.refusal();
  if (client.read(check, z.object({ products: z.array(z.unknown()) })).products.length === 0) throw client.notFound();

  /** Asks for all at once, and again for those that a server leaves out of its answer. */
  async function closeTimes(ids: string[]): Promise<Map<string, number | null>> {
    const times = new Map<string, number | null>();
    for (const [index, id] of ids.entries()) {
      if (times.has(id)) continue;
      const url = new URL(client.url(`/bug/${id}/history`, key));
      for (const wanted of ids.slice(index)) url.searchParams.append('ids', wanted);
      for (const bug of (await client.fetch(url.href, historySchema)).bugs) {
        const closing = bug.history.findLast(({ changes }) =>
          changes.some(({ field_name, removed }) => field_name === 'resolution' && !removed),
        );
        times.set(bug.id, closing?.when ?? null);
      }
    }
    return times;
  }

  async function eventsOf(bugs: Bug[]): Promise<IssueEvent[]> {
    const undated = bugs.filter((bug) => bug.resolution !== null && bug.cf_last_resolved === null);
    const times = await closeTimes(undated.map(({ id }) => id));
    const site = connection.baseUrl.replace(/\/rest$/, '');
    return bugs.map((bug) => ({
      action: 'updated',
      issue: { ...bugzillaSnapshot(bug, times.get(bug.id) ?? null), url: `${site}/show_bug.cgi?id=${bug.id}` },
    }));
  }

  return {
    async page(since, cursor) {
      const offset = Number(cursor ?? 0);
      const query = { product, include_fields: FIELDS, order: 'bug_id', limit: PAGE_SIZE, offset, ...key };
      const url = client.url('/bug', { ...query, last_change_time: since && sinceParameter(since) });
      const { bugs } = await client.fetch(url, z.object({ bugs: itemsSchema }));
      const { issues, problems } = readItems(bugs, bugzillaBugSchema);
      // Servers cap the page size without saying so: only an empty page is the last.
      const next = bugs.length === 0 ? null : String(offset + bugs.length);
      return { ids: idsOf(bugs), events: await eventsOf(issues), problems, next, total: null };
    },

    async find({ externalId }) {
      const response = await client.get(
        client.url(`/bug/${encodeURIComponent(externalId)}`, { include_fields: FIELDS, ...key }),
      );
      if (errorCode(response) === NO_SUCH_BUG) return 'gone';
      if (errorCode(response) === ACCESS_DENIED) return 'hidden';
      const { bugs } = client.read(response, z.object({ bugs: z.tuple([bugzillaBugSchema]) }));
      return (await eventsOf(bugs))[0];
    },
  };
};
