import { githubApiRoot } from '../../../src/modules/sync/apis/github.js';
import { API_NAMES, APIS } from '../../../src/modules/sync/apis/index.js';
import { waitAskedFor } from '../../../src/modules/sync/apis/rate-limit.js';
import { aBug } from '../../support/trackers/bugs.js';
import { CREDENTIAL, startMockTracker } from '../../support/trackers/mock-tracker.js';

const CLOSED_AT = Date.UTC(2025, 5, 1);
const someBugs = () =>
  Array.from({ length: 45 }, (_, index) => aBug(index + 1, index % 3 ? {} : { closed: true, closedAt: CLOSED_AT }));

const open = (mock, changes = {}) =>
  APIS[mock.settings.api].open({ user: null, signal: new AbortController().signal, ...mock.settings, ...changes });

async function list(mock, since = null, afterPage = () => {}) {
  const remote = await open(mock);
  const issues = [];
  let cursor = null;
  do {
    const page = await remote.page(since, cursor);
    issues.push(...page.events.map(({ issue }) => issue));
    cursor = page.next;
    afterPage();
  } while (cursor !== null);
  return issues;
}

const idsOf = (issues) => issues.map(({ externalId }) => Number(externalId));

describe.each([
  ...API_NAMES.map((api) => [api, {}]),
  ['gitlab', { hasKeyset: true }],
  ['bugzilla', { keyHeader: 'x-bugzilla-api-key' }],
  ['bugzilla', { keyHeader: 'authorization' }],
])('%s %j', (api, traits) => {
  let mock;
  beforeEach(async () => (mock = await startMockTracker(api, someBugs(), traits)));

  test('lists every issue once, through capped pages, with its close time and milestone', async () => {
    const issues = await list(mock);
    expect(idsOf(issues)).toEqual(mock.bugs.map(({ id }) => id));
    expect(issues.map(({ resolvedAt }) => resolvedAt)).toEqual(mock.bugs.map(({ closedAt }) => closedAt));
    expect(issues[1]).toMatchObject({ createdAt: mock.bugs[1].createdAt, fixVersions: ['2.0'], state: 'open' });
  });

  test('an edit during the walk hides nothing', async () => {
    const issues = await list(mock, null, () => (mock.bugs[0].updatedAt = CLOSED_AT));
    expect(new Set(idsOf(issues)).size).toBe(45);
  });

  test('a poll has what changed since, whatever the time zone of the account', async () => {
    mock.bugs[6].updatedAt = CLOSED_AT;
    expect(idsOf(await list(mock, CLOSED_AT))).toEqual([9007]);
  });

  test('a bad credential is an error that does not repeat it', async () => {
    mock.credential = 'another';
    const error = await list(mock).catch((thrown) => thrown);
    expect(error).toMatchObject({ message: expect.stringContaining('refused the credential'), transient: false });
    expect(error.message).not.toContain(CREDENTIAL);
  });

  test('an unknown project is an error', async () => {
    await expect(open(mock, { remoteProject: 'no/such' })).rejects.toThrow('has no "no/such"');
  });

  test('a login page in place of the listing is an error', async () => {
    mock.intercept = ({ isListing }) => (isListing ? { body: '<html>Sign in</html>' } : null);
    await expect(list(mock)).rejects.toThrow('Check the base URL');
  });

  test('tells a deleted issue from one that a listing skipped', async () => {
    const [first, second] = await list(mock);
    mock.bugs.shift();
    const remote = await open(mock);
    expect(await remote.find(first)).toBe('gone');
    expect((await remote.find(second)).issue).toEqual(second);
  });
});

test('a Bugzilla key goes in the query only where no header works', async () => {
  const mock = await startMockTracker('bugzilla', someBugs(), { keyHeader: 'x-bugzilla-api-key' });
  await list(mock);
  expect(mock.requests.filter(({ url }) => url.href.includes(CREDENTIAL))).toEqual([]);
});

test.each([
  [
    { status: 429, headers: { 'retry-after': '7' } },
    { name: 'RateLimited', waitMs: 7000 },
  ],
  [{ status: 403, headers: { 'x-ratelimit-remaining': '0' } }, { name: 'RateLimited' }],
  [
    { status: 403, body: { message: 'You have exceeded a secondary rate limit' } },
    { name: 'RateLimited', waitMs: null },
  ],
  [
    { status: 403, body: { message: 'Needs SSO' } },
    { message: expect.stringContaining('Needs SSO'), transient: false },
  ],
  [{ status: 502 }, { name: 'SyncError', transient: true }],
])('the answer %j is %j', async (answer, error) => {
  await expect(open(await startMockTracker('github', [], { intercept: () => answer }))).rejects.toMatchObject(error);
});

test.each([
  [{ 'retry-after': 'Thu, 01 Jan 2026 00:00:30 GMT' }, 30_000],
  [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1767225720' }, 120_000],
  [{ 'ratelimit-reset': '1767225660' }, 60_000],
  [{ 'x-ratelimit-reset': '2026-01-01T00:05Z' }, 300_000],
  [{ 'x-ratelimit-reset': '1767225720', date: 'Thu, 01 Jan 2026 00:01:00 GMT' }, 60_000],
  [{ 'x-ratelimit-remaining': '4000', 'x-ratelimit-reset': '1767229000' }, null],
  [{ 'retry-after': 'soon' }, null],
  [{}, null],
])('%j asks for a wait of %j ms', (headers, wait) => {
  expect(waitAskedFor({ headers }, Date.UTC(2026, 0, 1))).toBe(wait);
});

test.each([
  ['https://github.com', 'https://api.github.com'],
  ['https://api.github.com', 'https://api.github.com'],
  ['https://acme.ghe.com', 'https://api.acme.ghe.com'],
  ['https://git.example.com', 'https://git.example.com/api/v3'],
  ['https://git.example.com/api/v3', 'https://git.example.com/api/v3'],
])('the API of %s is at %s', (baseUrl, root) => {
  expect(githubApiRoot(baseUrl)).toBe(root);
});
