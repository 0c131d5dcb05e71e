import { send } from '../support/api.js';
import { startService } from '../support/service.js';
import { aBug } from '../support/trackers/bugs.js';
import { payloadOf, signed } from '../support/trackers/deliveries.js';
import { CREDENTIAL, startMockTracker } from '../support/trackers/mock-tracker.js';
import { someBugs, syncedSource } from '../support/trackers/synced-source.js';

let service;
beforeAll(async () => (service = await startService()));

async function deliver({ source }, action, bug) {
  const { body, headers } = signed(source.tracker, payloadOf(source.tracker, action, bug), source.secret);
  expect((await send('POST', source.webhookUrl, body, headers)).status).toBe(200);
}

describe.each(['github', 'gitlab', 'jira-cloud', 'jira-data-center', 'bugzilla'])('%s', (api) => {
  test('backfill, poll, deletion and return', async () => {
    const synced = await syncedSource(service, api, someBugs(45));
    const { bugs } = synced.mock;
    await deliver(synced, 'created', bugs[0]);
    expect(await synced.sync()).toMatchObject({
      state: 'idle',
      progress: { pass: 'backfill', fetched: 45 },
      warning: null,
    });
    expect(await synced.total()).toBe(45);
    expect(await synced.health()).toMatchObject({ status: 'healthy' });

    const justBefore = service.now() - 5 * 60_000;
    Object.assign(bugs[1], {
      closed: true,
      duplicate: api !== 'gitlab',
      isBug: api !== 'gitlab',
      closedAt: justBefore,
      updatedAt: justBefore,
    });
    const deleted = bugs.pop();
    expect((await synced.run()).progress).toMatchObject({ pass: 'poll', fetched: 1, deleted: 0 });
    expect(await synced.total()).toBe(44);

    expect((await synced.run({ full: true })).progress).toMatchObject({ pass: 'full', fetched: 44, deleted: 1 });
    expect(await synced.total()).toBe(43);

    bugs.push(deleted);
    await synced.run({ full: true });
    expect(await synced.total()).toBe(44);
  });

  test('a credential that expires is an error on the source, until a new one is set', async () => {
    const synced = await syncedSource(service, api, someBugs(3));
    await synced.sync();
    synced.mock.credential = 'renewed';
    expect(await synced.run({ full: true })).toMatchObject({
      state: 'failed',
      error: expect.stringContaining('refused the credential'),
    });
    expect(await synced.health()).toMatchObject({ status: 'failing' });
    expect(await synced.total()).toBe(3);
    expect(await synced.sync({ credential: 'renewed' })).toMatchObject({ state: 'idle', error: null });
    expect(await synced.health()).toMatchObject({ status: 'healthy' });
  });
});

describe('a full pass deletes nothing', () => {
  let synced;
  beforeEach(async () => {
    synced = await syncedSource(service, 'github', someBugs(45));
    await synced.sync();
  });

  test.each([
    ['an empty', 0],
    ['a much shorter', 30],
  ])('on %s listing, until that is confirmed', async (_, left) => {
    synced.mock.bugs.length = left;
    expect((await synced.run({ full: true })).error).toContain(`no longer lists ${45 - left} of 45`);
    expect(await synced.run()).toMatchObject({ state: 'failed', progress: { unconfirmedDeletions: 45 - left } });
    expect(await synced.total()).toBe(45);
    expect(await synced.run({ confirmDeletions: true })).toMatchObject({
      state: 'idle',
      progress: { deleted: 45 - left, unconfirmedDeletions: 0 },
    });
    expect(await synced.total()).toBe(left);
  });

  test('on a listing that fails half way', async () => {
    synced.mock.bugs.pop();
    synced.mock.intercept = ({ query }) => (query.after ? { status: 422 } : null);
    expect((await synced.run({ full: true })).error).toContain('answered 422');
    expect(await synced.total()).toBe(45);
  });

  test('that a cut listing skipped', async () => {
    synced.mock.intercept = ({ query }) => (query.after === '40' ? { body: [] } : null);
    expect(await synced.run({ full: true })).toMatchObject({ state: 'idle', progress: { fetched: 40, deleted: 0 } });
    expect(await synced.total()).toBe(45);
  });

  test('of another repository that came by webhook, nor brings back what a webhook deleted', async () => {
    await deliver(synced, 'created', aBug(70, { project: 'lib' }));
    await deliver(synced, 'deleted', synced.mock.bugs[0]);
    await synced.run({ full: true });
    const keys = (await synced.defects()).items.map(({ key }) => key);
    expect(keys).toContain('acme/lib#70');
    expect(keys).not.toContain('acme/app#1');
  });

  test('that a new credential may simply not see', async () => {
    synced.mock.bugs.pop();
    synced.mock.credential = 'weaker';
    expect((await synced.sync({ credential: 'weaker' })).progress).toMatchObject({ fetched: 44, deleted: 0 });
    expect(await synced.total()).toBe(45);
  });
});

test.each([
  ['github', undefined, 3],
  ['gitlab', { access_level: 20 }, 3],
  ['gitlab', { access_level: 10 }, 4],
  ['jira-cloud', undefined, 4],
])('%s %j: what only a webhook has shown is deleted only if it cannot be hidden', async (api, access, total) => {
  const synced = await syncedSource(service, api, someBugs(3));
  synced.mock.access = access;
  await deliver(synced, 'created', aBug(4));
  expect((await synced.sync()).state).toBe('idle');
  expect(await synced.total()).toBe(total);
});

test('a Jira issue that moves to another project stays one defect, and is still followed', async () => {
  const synced = await syncedSource(service, 'jira-cloud', someBugs(3));
  await synced.sync();
  const moved = Object.assign(synced.mock.bugs[0], { project: 'lib', updatedAt: service.now() });
  await synced.run({ full: true });
  Object.assign(moved, { closed: true, closedAt: service.now(), updatedAt: service.now() });
  await synced.run({ full: true });
  const { total, items } = await synced.defects();
  expect(total).toBe(3);
  expect(items.find(({ key }) => key === 'LIB-1').state).toBe('closed');
});

test('a page that repeats is an error, not an endless walk', async () => {
  const synced = await syncedSource(service, 'jira-cloud', someBugs(45));
  synced.mock.intercept = ({ query }) => void delete query.nextPageToken;
  expect((await synced.sync()).error).toContain('same page again');
});

test('an unreadable issue is a warning, and the others are stored', async () => {
  const synced = await syncedSource(service, 'gitlab', [...someBugs(2), aBug(3, { createdAt: null })]);
  expect(await synced.sync()).toMatchObject({ state: 'idle', warning: expect.stringContaining('9003: created_at') });
  expect(await synced.total()).toBe(2);
});

describe('the credential', () => {
  test.each([
    ['next-page link', (origin) => ({ headers: { link: `<${origin}/next>; rel="next"` }, body: [] })],
    ['redirect', (origin) => ({ status: 302, headers: { location: `${origin}/next` } })],
  ])('does not follow a %s to another origin', async (_, answer) => {
    const other = await startMockTracker('github', []);
    const synced = await syncedSource(service, 'github', someBugs(1));
    synced.mock.intercept = ({ isListing }) => (isListing ? answer(other.origin) : null);
    expect((await synced.sync()).error).toContain('another origin');
    expect(other.requests).toEqual([]);
  });

  test('stays for its base URL, and is not sent to a new one', async () => {
    const other = await startMockTracker('github', []);
    const synced = await syncedSource(service, 'github', someBugs(1));
    await synced.sync();
    expect(await synced.sync({ credential: undefined, pollMinutes: 5 })).toMatchObject({
      state: 'idle',
      pollMinutes: 5,
    });
    await expect(synced.start({ baseUrl: other.origin, credential: undefined })).rejects.toThrow(
      'never sent to a new base URL',
    );
    expect(await synced.sync({ baseUrl: other.origin, credential: null })).toMatchObject({ hasCredential: false });
    expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  test('is in no answer, row or log line', async () => {
    const synced = await syncedSource(service, 'bugzilla', someBugs(1));
    synced.mock.intercept = ({ isListing, url }) =>
      isListing ? { status: 400, body: { message: `Bad ${url.search.slice(-60)}` } } : null;
    const answers = [await synced.start(), await synced.reaches({ state: 'failed' }), await synced.health()];
    expect(JSON.stringify([answers, await service.sql('SELECT * FROM syncs'), service.log()])).not.toContain(
      CREDENTIAL,
    );
  });
});

describe('the routes', () => {
  test.each([
    ['github', { remoteProject: 'acme/../../user' }, 'remoteProject'],
    ['github', { baseUrl: 'git.example.com' }, 'baseUrl'],
    ['github', { api: 'bugzilla' }, 'api'],
    ['github', { credential: 'two\nlines' }, 'credential'],
    ['jira-cloud', { user: undefined }, 'user'],
    ['bugzilla', { baseUrl: undefined }, 'baseUrl'],
  ])('%s refuses %j', async (api, changes, field) => {
    const synced = await syncedSource(service, api, []);
    await expect(synced.start(changes)).rejects.toThrow(`"path":"${field}"`);
    expect((await service.request('GET', synced.path)).status).toBe(404);
  });

  test('a tracker without sync says what to do instead', async () => {
    const project = await service.newProject();
    const { id } = await service.newSource(project, 'linear');
    await expect(service.put(`${project}/sources/${id}/sync`, { remoteProject: 'APP' })).rejects.toThrow(
      'import an export',
    );
  });

  test('only an admin sets a URL', async () => {
    const synced = await syncedSource(service, 'github', []);
    const { token } = await service.post('/tokens', { name: 'writer', rights: 'write' });
    expect((await service.withToken(token).request('PUT', synced.path, synced.mock.settings)).status).toBe(403);
  });

  test('removing a sync in mid-page stores no more, and leaves the source without an error', async () => {
    const synced = await syncedSource(service, 'github', someBugs(45));
    const removed = new Promise((resolve) => {
      synced.mock.intercept = async ({ query }) => void (query.after && resolve(await service.delete(synced.path)));
    });
    await synced.start();
    await removed;
    await service.freshEstimate(synced.project);
    expect(await synced.total()).toBe(20);
    expect(await synced.health()).toMatchObject({ status: 'waiting' });
  });
});
