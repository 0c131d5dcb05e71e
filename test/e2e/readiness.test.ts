import { deliver, eventually, send } from '../support/api.js';
import { runCli } from '../support/cli.js';
import { closedIssues, GATE, gatedRelease, readyRelease } from '../support/gated-release.js';
import { csvOf, iso } from '../support/histories.js';
import { ADMIN_TOKEN, DAY, startService, type TestService } from '../support/service.js';

let service: TestService;
beforeAll(async () => (service = await startService()));

const codesOf = ({ doubts }) => doubts.map(({ code }) => code);
const dateIn = (days) => iso(service.now() + days * DAY).slice(0, 10);
const gate = (project, ...flags) =>
  runCli(['gate', '--url', service.url, '--project', project, ...flags], { env: { FAULTCAST_TOKEN: ADMIN_TOKEN } });

it('takes a release through all three verdicts by webhooks and the passing of time', async () => {
  const release = await gatedRelease(service);
  const issues = closedIssues(service, 40).filter(({ createdAt }) => Date.parse(createdAt) < service.now());
  await deliver(release.source, issues.slice(0, 5));
  expect(codesOf(await release.fresh())).toEqual(['too-few-defects']);
  expect((await gate(release.key)).code).toBe(2);

  await deliver(release.source, issues);
  expect(await gate(release.key, '--markdown')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Not ready'),
  });

  await service.advanceClock(800 * DAY);
  await deliver(release.source, []);
  expect(await gate(release.key, '--release', 'all')).toMatchObject({ code: 0 });

  await service.advanceClock(100 * DAY);
  const silent = await release.fresh();
  expect([silent.verdict, codesOf(silent)]).toEqual(['insufficient-evidence', ['source-silent']]);

  await release.openBlocker();
  expect(await release.fresh()).toMatchObject({ verdict: 'not-ready', rules: [{ status: 'fail', value: 1 }, {}, {}] });
  await release.closeBlocker();
  expect((await release.fresh()).verdict).toBe('ready');
});

it('does not take for quiet the time between an old export and the first webhook', async () => {
  const release = await gatedRelease(service);
  await service.post(`${release.project}/imports`, csvOf(closedIssues(service, 800)));
  await service.post(`${release.project}/releases`, { key: 'later', scope: { versions: ['later'] } });
  await service.advanceClock(DAY);
  await deliver(release.source, []);
  const unobserved = await release.fresh();
  expect([unobserved.verdict, codesOf(unobserved)]).toEqual(['insufficient-evidence', ['unobserved-gap']]);
  expect((await service.post(`${release.path}/what-if`, { asOf: dateIn(-1) })).verdict).toBe('ready');

  await deliver(release.source, { key: 'NEW-1', version: 'later', createdAt: iso(service.now()) });
  await service.freshEstimate(release.project, 'later');
  expect(codesOf(await service.get(`${release.project}/releases/later/readiness`))).toEqual(['too-few-defects']);

  await service.patch(release.project, { vouchedUntil: dateIn(-1) });
  expect((await release.fresh()).verdict).toBe('ready');
});

it('dates listening from the first delivery to any source, and not from when it was set up', async () => {
  const [early, late] = [await gatedRelease(service), await gatedRelease(service)];
  for (const { project } of [early, late])
    await service.post(`${project}/imports?asOf=${dateIn(-1)}`, csvOf(closedIssues(service, 800)));
  await deliver(early.source, []);
  await service.advanceClock(30 * DAY);
  await deliver(late.source, []);
  expect(codesOf(await late.fresh())).toEqual(['unobserved-gap']);

  const successor = await service.newSource(early.project);
  await deliver(successor, []);
  await service.delete(`${early.project}/sources/${early.source.id}`);
  expect((await early.fresh()).verdict).toBe('ready');

  await service.delete(`${early.project}/sources/${successor.id}`);
  await service.advanceClock(30 * DAY);
  await deliver(await service.newSource(early.project), []);
  expect(codesOf(await early.fresh())).toEqual(['unobserved-gap']);
});

describe('a release that was ready', () => {
  it('is not, from the moment that a blocker is acknowledged', async () => {
    const release = await readyRelease(service);
    await release.openBlocker();
    expect((await service.get(`${release.path}/readiness`)).verdict).not.toBe('ready');
    await service.freshEstimate(release.project);
    expect(await service.get(`${release.path}/readiness`)).toMatchObject({ verdict: 'not-ready', stale: false });
  });

  it('is not while deliveries fail or a backfill runs', async () => {
    const release = await readyRelease(service);
    for (let attempt = 0; attempt < 3; attempt++) await deliver(release.source, { key: 'NO-DATE' });
    expect(codesOf(await release.fresh())).toEqual(['source-failing']);
    await deliver(release.source, []);
    expect((await release.fresh()).verdict).toBe('ready');
    await service.sql('UPDATE sources SET backfilling = true WHERE id = $1', [release.source.id]);
    expect(await release.fresh()).toMatchObject({
      verdict: 'insufficient-evidence',
      doubts: [{ code: 'source-syncing' }],
    });
  });

  it('is not when its fit has failed, and the command gives up waiting', async () => {
    const release = await readyRelease(service);
    await service.sql(
      `UPDATE releases SET data_revision = data_revision + 1, failed_revision = data_revision + 1, fit_error = 'No memory.'
       WHERE id = $1`,
      [(await service.get(release.path)).id],
    );
    const { code, stdout } = await gate(release.key, '--wait', '1', '--json');
    expect([code, codesOf(JSON.parse(stdout))]).toEqual([2, ['fit-failed']]);
    expect((await gate(release.key, '--release', 'none')).code).toBe(3);
  });

  it('is not once its effort shows that testing had stopped', async () => {
    const release = await readyRelease(service);
    const items = Array.from({ length: 20 }, (_, day) => ({ date: dateIn(day - 800), effort: 8 }));
    expect(await service.patch(`${release.path}/effort`, { items })).toEqual({ items });
    expect(await release.fresh()).toMatchObject({ verdict: 'not-ready', effort: { total: 160, recentPace: 0 } });

    const planned = await service.request('PATCH', `${release.path}/effort`, {
      items: [{ date: dateIn(2), effort: 8 }],
    });
    expect([planned.status, planned.body.errors[0].path]).toEqual([400, 'items[0].date']);
    await service.patch(`${release.path}/effort`, { items: items.map(({ date }) => ({ date, effort: null })) });
    expect((await release.fresh()).verdict).toBe('ready');
  });
});

it('answers what if, and stores none of it', async () => {
  const release = await readyRelease(service);
  const whatIf = (question) => service.post(`${release.path}/what-if`, question);
  const costs = { testDay: 100, defectBefore: 100, defectAfter: 5000 };
  const earlier = await whatIf({ asOf: dateIn(-770), targetDate: dateIn(-100), testing: 2, costs });
  expect(earlier).toMatchObject({ verdict: 'not-ready', timing: { target: { date: dateIn(-100) } } });
  expect(earlier.costOptimum.expectedCost).toBeLessThan(earlier.costOptimum.costOfShippingNow);
  expect((await whatIf({ gate: { rules: [{ rule: 'mtbf', atLeast: 1e9 }] } })).verdict).toBe('not-ready');
  expect((await whatIf({ scope: { labels: ['none'] } })).found).toBe(0);
  expect(await release.fresh()).toMatchObject({ verdict: 'ready', gate: GATE });
});

it('compares a release with earlier ones at the same age', async () => {
  const { project, source } = await gatedRelease(service);
  for (const [key, daysAgo, count] of [
    ['1.0', 700, 100],
    ['2.0', 30, 60],
    ['3.0', 10, 20],
  ] as const) {
    await service.post(`${project}/releases`, { key, scope: { versions: [key] } });
    const issues = closedIssues(service, daysAgo, { prefix: `V${key[0]}`, count, version: key });
    await deliver(
      source,
      issues.filter(({ createdAt }) => Date.parse(createdAt) < service.now()),
    );
  }
  // Of n defects, n (1 - 1/e), rounded up, are found in 30 days, and n (1 - 1/e^4) in 120.
  await eventually(async () =>
    expect(await service.get(`${project}/releases/2.0/comparison`)).toMatchObject({
      release: { key: '2.0', atSameAge: { found: 38, foundInNext90Days: null } },
      earlier: [{ key: '1.0', found: 100, atSameAge: { found: 64, open: 0, foundInNext90Days: 35 } }],
    }),
  );
});

it('keeps the badge private until it is switched on', async () => {
  const { path } = await readyRelease(service);
  expect(await service.get(`${path}/badge`)).toEqual({ public: false, url: null });
  expect((await send('GET', `${service.url}/api/v1${path}/badge.svg`)).status).toBe(401);
  expect(await service.get(`${path}/badge.svg`)).toContain('>ready<');

  await service.patch(path.replace('/releases/all', ''), { name: '<b>App' });
  const { url } = await service.put(`${path}/badge`, { public: true });
  const { body, headers } = await send('GET', url);
  expect(headers.get('content-type')).toContain('image/svg+xml');
  expect(body).toContain('&lt;b&gt;App');
  await service.put(`${path}/badge`, { public: false });
  expect((await send('GET', url)).status).toBe(404);
});

it("shows each verdict in the overview and the metrics, and a limited token only its project's", async () => {
  const release = await readyRelease(service);
  const { token } = await service.post('/tokens', { name: 'wallboard', rights: 'read', project: release.key });
  const overviewShows = (fields) =>
    eventually(async () =>
      expect(await service.withToken(token).get('/overview')).toMatchObject({
        projects: [
          { key: release.key, sources: [{ health: { status: 'healthy' } }], releases: [{ stale: false, ...fields }] },
        ],
      }),
    );
  await overviewShows({ verdict: 'ready', estimate: { found: 60 }, readyDate: { p50: dateIn(0) } });
  await release.openBlocker();
  await overviewShows({ verdict: 'not-ready', estimate: { open: 1 } });
  expect((await service.get('/overview')).projects.length).toBeGreaterThan(1);

  const { body } = await send('GET', `${service.url}/metrics`, undefined, { authorization: `Bearer ${ADMIN_TOKEN}` });
  expect(body).toContain(`faultcast_release_verdict{project="${release.key}",release="all",verdict="not-ready"} 1`);
});

describe('a decision', () => {
  it('freezes its evidence, and later shows the forecast beside what arrived', async () => {
    const release = await readyRelease(service);
    const { token } = await service.post('/tokens', { name: 'Release manager', rights: 'write' });
    const { outcome, ...frozen } = await service
      .withToken(token)
      .post(`${release.path}/decisions`, { decision: 'ship', reason: 'Quiet for a year.' });
    expect(frozen).toMatchObject({
      verdict: 'ready',
      decidedBy: 'Release manager',
      readiness: { gate: GATE },
      estimate: { analysis: { found: 60 } },
    });
    expect(outcome.arrived).toBe(0);

    await service.advanceClock(100 * DAY);
    await deliver(release.source, closedIssues(service, 99, { prefix: 'FIELD', count: 12 }));
    await service.patch(release.path, { gate: { rules: [{ rule: 'open', atMost: 9 }] } });
    await release.fresh();
    await service.sql('DELETE FROM estimates WHERE computed_at < $1', [new Date(service.now() - DAY)]);
    const { outcome: later, ...kept } = await service.get(`${release.project}/decisions/${frozen.id}`);
    expect(kept).toEqual(frozen);
    expect(later.fan.at(-1).arrived).toBe(12);
    expect(later.sentence).toMatch(/^12 new defects in the first 90 days, above the forecast/);
  });

  it('cannot be changed even in the database, outlives its release, and goes with its project', async () => {
    const project = await service.newProject();
    await service.post(`${project}/releases`, { key: '1.0' });
    const { id } = await service.post(`${project}/releases/1.0/decisions`, { decision: 'hold', reason: 'Untested.' });
    for (const change of [`UPDATE decisions SET decision = 'ship'`, 'DELETE FROM decisions']) {
      await expect(service.sql(`${change} WHERE id = $1`, [id])).rejects.toThrow('cannot be changed');
    }
    await service.delete(`${project}/releases/1.0`);
    expect((await service.get(`${project}/decisions`)).items).toMatchObject([{ id, release: '1.0', decision: 'hold' }]);
    expect((await service.request('GET', `${await service.newProject()}/decisions/${id}`)).status).toBe(404);
    await service.delete(project);
    expect(await service.sql('SELECT id FROM decisions WHERE id = $1', [id])).toEqual([]);
  });
});
