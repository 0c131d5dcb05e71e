import { eventually } from '../support/api.js';
import { DAY, MINUTE, startService } from '../support/service.js';
import { aBug } from '../support/trackers/bugs.js';
import { someBugs, syncedSource } from '../support/trackers/synced-source.js';

describe('as time passes', () => {
  let service;
  beforeAll(async () => (service = await startService()));

  test('a rate limit is waited out without holding a worker, and the pass goes on where it was', async () => {
    // More sources than a process has sync workers.
    const limited = await Promise.all([1, 2, 3, 4, 5].map(() => syncedSource(service, 'gitlab', someBugs(45))));
    for (const { mock, start } of limited) {
      mock.intercept = ({ query }) => (query.page === '2' ? { status: 429, headers: { 'retry-after': '300' } } : null);
      await start();
    }
    for (const { reaches } of limited)
      await reaches({ state: 'waiting', error: null, progress: { fetched: 20, total: 45 } });
    const [first] = limited;
    expect(await first.health()).toMatchObject({ status: 'syncing' });
    expect(await service.post(`${first.path}/run`)).toMatchObject({ state: 'waiting' });
    expect((await (await syncedSource(service, 'gitlab', someBugs(1))).sync()).state).toBe('idle');
    expect(first.mock.listings()).toHaveLength(2);

    for (const { mock } of limited) mock.intercept = null;
    await service.advanceClock(6 * MINUTE);
    await first.reaches({ state: 'idle', warning: null });
    expect(await first.total()).toBe(45);
    expect(
      first.mock
        .listings()
        .slice(0, 4)
        .map(({ query }) => query.page),
    ).toEqual([undefined, '2', '2', '3']);
    for (const { path } of limited) await service.delete(path);
  });

  test('polls and full passes come by themselves', async () => {
    const synced = await syncedSource(service, 'jira-data-center', someBugs(3));
    await synced.sync();
    synced.mock.bugs.shift();
    synced.mock.bugs.push(aBug(4, { updatedAt: service.now() }));
    await service.advanceClock(11 * MINUTE);
    await synced.reaches({ state: 'idle', progress: { pass: 'poll', fetched: 1 } });
    expect(await synced.total()).toBe(4);
    await service.advanceClock(DAY);
    await synced.reaches({ state: 'idle', progress: { pass: 'full', deleted: 1 } });
    expect(await synced.total()).toBe(3);
  });

  test('an outage is retried quietly, then shown, and heals', async () => {
    const synced = await syncedSource(service, 'github', someBugs(3));
    synced.mock.intercept = () => ({ status: 502 });
    await synced.start();
    await synced.reaches({ state: 'waiting', error: null, warning: expect.stringContaining('502') });
    await service.asTimePasses(async () => expect((await synced.health()).status).toBe('failing'));
    synced.mock.intercept = null;
    await service.asTimePasses(async () =>
      expect(await service.get(synced.path)).toMatchObject({ state: 'idle', error: null }),
    );
    expect(await synced.total()).toBe(3);
  });
});

test.each(['kill', 'stop'])('after a %s in mid-backfill it goes on from the stored page', async (end) => {
  const before = await startService();
  const synced = await syncedSource(before, 'github', someBugs(45));
  const lastPageAsked = new Promise((reached) => {
    synced.mock.intercept = ({ query }) => (query.after === '40' ? new Promise(() => reached(null)) : null);
  });
  await synced.start();
  await lastPageAsked;
  await before[end]();
  synced.mock.intercept = null;
  const after = await startService({ dataDir: before.dataDir });
  await eventually(async () =>
    expect(await after.get(synced.path)).toMatchObject({ state: 'idle', progress: { fetched: 45 } }),
  );
  expect((await after.get(`${synced.project}/defects`)).total).toBe(45);
  expect(synced.mock.listings().map(({ query }) => query.after)).toEqual([undefined, '20', '40', '40']);
});
