import { deliver, deliverGithub, send } from '../support/api.js';
import { fadingIssues, githubEvent } from '../support/histories.js';
import { DAY, startService, type TestService } from '../support/service.js';

let service: TestService;
beforeAll(async () => (service = await startService()));

async function connected(tracker = 'github') {
  const project = await service.newProject();
  const source = await service.newSource(project, tracker);
  const path = `${project}/sources/${source.id}`;
  return {
    source,
    path,
    defects: () => service.get(`${project}/defects`),
    outcomes: async () => (await service.get(`${path}/deliveries`)).items.map(({ outcome }) => outcome).reverse(),
  };
}

it('changes nothing for a repeat or a late arrival, and logs each outcome', async () => {
  const { source, defects, outcomes } = await connected();
  const closed = githubEvent('closed', {
    state: 'closed',
    closed_at: '2025-07-01T00:00:00Z',
    updated_at: '2025-07-01T00:00:00Z',
  });
  await deliverGithub(source, closed, { 'x-github-delivery': 'one' });
  await deliverGithub(source, closed, { 'x-github-delivery': 'one' });
  await deliverGithub(source, githubEvent('opened'));
  await deliverGithub(source, { zen: 'Hello' }, { 'x-github-event': 'ping' });
  expect(await outcomes()).toEqual(['stored', 'repeated', 'unchanged', 'ignored']);
  expect(await defects()).toMatchObject({
    total: 1,
    items: [{ key: 'acme/app#1', resolvedAt: '2025-07-01T00:00:00.000Z' }],
  });
});

it('sees nothing new in an issue without an id that is sent again', async () => {
  const { source, outcomes } = await connected('generic');
  for (let time = 0; time < 3; time++) await deliver(source, { key: 'APP-1', createdAt: '2025-01-01T00:00:00Z' });
  expect(await outcomes()).toEqual(['stored', 'unchanged', 'unchanged']);
});

it('stores each of many simultaneous deliveries once', async () => {
  const { source, defects } = await connected();
  const answers = await Promise.all(
    Array.from({ length: 120 }, (_, index) => deliverGithub(source, githubEvent('opened', { number: index % 40 }))),
  );
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]));
  expect((await defects()).total).toBe(40);
});

it('answers a bad signature with 401, and shows the source as failing until a good one', async () => {
  const { source, path, defects, outcomes } = await connected();
  for (let attempt = 0; attempt < 6; attempt++) {
    expect((await deliverGithub({ ...source, secret: 'wrong' }, githubEvent('opened'))).status).toBe(401);
  }
  expect((await defects()).total).toBe(0);
  expect(await outcomes()).toEqual(['rejected', 'rejected', 'rejected']);
  expect(await service.get(path)).toMatchObject({ health: { status: 'failing' }, lastHeardAt: null });
  await deliverGithub(source, githubEvent('opened'));
  expect((await service.get(path)).health.status).toBe('healthy');
});

it('stores none of a batch with a bad issue, names the field, and keeps the delivery', async () => {
  const { source, path, defects } = await connected('generic');
  const { status, body } = await deliver(source, [...fadingIssues({ count: 3 }), { key: 'A-9', createdAt: 'soon' }]);
  expect([status, body.errors[0].path]).toEqual([400, 'issues[3].createdAt']);
  expect((await defects()).total).toBe(0);

  const [kept] = (await service.get(`${path}/deliveries?outcome=unreadable`)).items;
  expect((await service.request('POST', `${path}/deliveries/${kept.id}/replay`)).status).toBe(400);
  await service.delete(`${path}/deliveries/${kept.id}`);
  expect((await service.get(`${path}/deliveries`)).items).toEqual([]);
});

it('keeps a delivery that it fails to store, spares its neighbours, and replays it later', async () => {
  const { source, path, defects } = await connected();
  await service.sql(`ALTER TABLE issues ADD CONSTRAINT sabotage CHECK (title <> 'Issue 13') NOT VALID`);
  const answers = await Promise.all(
    [11, 12, 13, 14].map((number) => deliverGithub(source, githubEvent('opened', { number }))),
  );
  await service.sql('ALTER TABLE issues DROP CONSTRAINT sabotage');
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 500, 200]);

  const [kept] = (await service.get(`${path}/deliveries?outcome=unreadable`)).items;
  expect(await service.post(`${path}/deliveries/${kept.id}/replay`)).toMatchObject({ outcome: 'stored' });
  expect((await defects()).total).toBe(4);
  expect((await service.get(`${path}/deliveries?outcome=unreadable`)).items).toEqual([]);
});

it('loses no defect to text that PostgreSQL rejects', async () => {
  const { source, defects } = await connected();
  await deliverGithub(
    source,
    githubEvent('opened', { title: 'a\u0000b\ud800c😀', labels: ['bug', 'x'.repeat(9000), '\u0000'] }),
  );
  expect((await defects()).items[0].title).toBe('a\uFFFDb\uFFFDc😀');
});

it('takes the same bytes again as news when they carry no time or id', async () => {
  const { source, defects } = await connected('generic');
  for (const state of ['open', 'closed', 'open']) await deliver(source, { key: 'A-1', createdAt: '2025-01-01', state });
  expect((await defects()).items[0].state).toBe('open');
});

it('rotates a secret, with or without an overlap', async () => {
  const { source: first, path } = await connected('generic');
  const second = await service.post(`${path}/secret`, { overlapHours: 1 });
  const statuses = (...sources) => Promise.all(sources.map(async (source) => (await deliver(source, [])).status));
  expect(await statuses(first, second)).toEqual([200, 200]);
  await service.advanceClock(DAY);
  expect(await statuses(first, second)).toEqual([401, 200]);
  const third = await service.post(`${path}/secret`, { secret: 'chosen by the tracker' });
  expect(await statuses(second, third)).toEqual([401, 200]);
  expect(service.log()).not.toMatch(/whsec_|chosen by the tracker|admin-token-of/);
});

it('answers 404 for a source that does not exist', async () => {
  for (const id of ['nonsense', '00000000-0000-4000-8000-000000000000']) {
    expect((await send('POST', `${service.url}/hooks/${id}`, {})).status).toBe(404);
  }
});
