import { serveOnLoopback } from '../loopback.js';
import { MOCK_APIS } from './mock-apis.js';

export const CREDENTIAL = 'tracker-credential-0123456789';

/**
 * A tracker on loopback. A test changes `bugs` and `credential` as it goes, and sets `intercept` to answer in the
 * tracker's place: with { status, headers, body }, with a promise of that, or with nothing to let the request through.
 */
export async function startMockTracker(api, bugs, traits = {}) {
  const mock = { bugs, credential: CREDENTIAL, pageSize: 20, requests: [], intercept: null, origin: '', ...traits };
  mock.origin = await serveOnLoopback(async (incoming, response) => {
    const url = new URL(incoming.url, mock.origin);
    const request = {
      url,
      path: url.pathname,
      query: Object.fromEntries(url.searchParams),
      headers: incoming.headers,
      isListing: /\/(issues|search|search\/jql|bug)$/.test(url.pathname),
    };
    mock.requests.push(request);
    const {
      status = 200,
      headers = {},
      body = {},
    } = (await mock.intercept?.(request)) ?? MOCK_APIS[api].answer(request, mock);
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  return Object.assign(mock, {
    tracker: api.replace(/^jira.*/, 'jira'),
    settings: { api, baseUrl: mock.origin, credential: CREDENTIAL, ...MOCK_APIS[api].settings },
    listings: () => mock.requests.filter(({ isListing }) => isListing),
  });
}
