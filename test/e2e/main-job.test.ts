import { analyze } from '../../src/index.js';
import { deliver, deliverGithub, eventually, send } from '../support/api.js';
import { csvOf, fadingIssues, githubEvent, iso } from '../support/histories.js';
import { DAY, startService, type TestService } from '../support/service.js';

let service: TestService;
beforeAll(async () => (service = await startService()));

describe('from defects to an estimate', () => {
  it('estimates an imported file as the library does, and then takes in a webhook', async () => {
    const project = await service.newProject();
    const issues = fadingIssues();
    expect(await service.post(`${project}/imports`, csvOf(issues))).toMatchObject({
      rows: 60,
      defects: 60,
      skipped: 0,
      added: 60,
    });

    const found = issues.map(({ createdAt }) => createdAt);
    const { analysis, asOf } = await service.freshEstimate(project);
    expect(asOf).toBe(found.at(-1));
    const expected = analyze({ kind: 'timestamps', found, asOf });
    expect(analysis.forecast).toEqual(expected.forecast);
    expect(analysis.fits.map(({ total }) => total)).toEqual(expected.fits.map(({ total }) => total));

    const source = await service.newSource(project, 'github');
    expect((await deliverGithub(source, githubEvent('opened'))).status).toBe(200);
    expect((await service.get(`${project}/defects`)).total).toBe(61);
    const updated = await service.freshEstimate(project);
    expect(updated.analysis.found).toBe(61);
    expect(updated.analysis.warnings.map(({ code }) => code)).toContain('unobserved-gap');

    const { items } = await service.get(`${project}/releases/all/estimates`);
    expect(items.slice(0, 2).map(({ found }) => found)).toEqual([61, 60]);
  });

  it('gives the estimate as of a past date, from the defects found by then', async () => {
    const project = await service.newProject();
    await service.post(`${project}/imports`, csvOf(fadingIssues()));
    // 60 (1 - e^(-31/30)) = 38.7, and the first is at the start.
    const january = await service.get(`${project}/releases/all/estimate?asOf=2025-01-31&horizon=30`);
    expect(january).toMatchObject({
      asOf: '2025-01-31T23:59:59.999Z',
      analysis: { found: 39, forecast: { horizon: 30 } },
    });
    for (const asOf of ['2999-01-01', 'yesterday']) {
      const { status, body } = await service.request('GET', `${project}/releases/all/estimate?asOf=${asOf}`);
      expect([status, body.errors[0].path]).toEqual([400, 'asOf']);
    }
    const { items: trail } = await service.get(`${project}/releases/all/trail`);
    expect([trail[0].next, trail.at(-1).found]).toEqual([null, 60]);
  });

  it('refits just the releases that hold a changed defect', async () => {
    const project = await service.newProject();
    const source = await service.newSource(project);
    await deliver(source, []);
    for (const key of ['1.0', '2.0']) await service.post(`${project}/releases`, { key, scope: { versions: [key] } });
    const untouched = await service.freshEstimate(project, '2.0');

    const issue = { key: 'APP-1', createdAt: '2025-01-01T00:00:00Z' };
    await deliver(source, { ...issue, affectedVersions: ['1.0'] });
    expect((await service.freshEstimate(project, '1.0')).analysis.found).toBe(1);
    expect(await service.get(`${project}/releases/2.0/estimate`)).toEqual(untouched);

    await deliver(source, { ...issue, affectedVersions: ['2.0'] });
    expect((await service.freshEstimate(project, '1.0')).analysis.found).toBe(0);
    expect((await service.freshEstimate(project, '2.0')).analysis.found).toBe(1);
  });

  it("ends observation on a scope's last day, in the project's time zone", async () => {
    const project = await service.newProject({ timeZone: 'Asia/Tokyo' });
    const times = ['2025-01-09T14:59:00Z', '2025-01-09T15:00:00Z', '2025-01-20T14:59:00Z', '2025-01-20T15:00:00Z'];
    await service.post(`${project}/releases`, { key: 'mid', scope: { from: '2025-01-10', until: '2025-01-20' } });
    await deliver(
      await service.newSource(project),
      times.map((createdAt, id) => ({ key: `A-${id}`, createdAt })),
    );
    expect(await service.freshEstimate(project, 'mid')).toMatchObject({
      asOf: '2025-01-20T14:59:59.999Z',
      analysis: { found: 2 },
    });
  });

  it('heals a lost enqueue', async () => {
    const project = await service.newProject();
    const before = await service.freshEstimate(project);
    await service.sql(
      'UPDATE releases SET data_revision = data_revision + 1 FROM projects WHERE projects.id = project_id AND projects.key = $1',
      [project.split('/').at(-1)],
    );
    expect((await service.freshEstimate(project)).computedAt > before.computedAt).toBe(true);
  });

  it('tells listeners of a new estimate', async () => {
    const project = await service.newProject();
    const [{ id }] = (await service.get(`${project}/releases`)).items;
    await service.freshEstimate(project);
    const heard = await service.followEvents();
    await service.post(`${project}/imports`, csvOf(fadingIssues()));
    expect(await heard('estimate', id)).toEqual({ topic: 'estimate', projectId: (await service.get(project)).id, id });
  });
});

describe('quiet time', () => {
  it('counts while a source listens, and not for a one-off import or a silent source', async () => {
    const [imported, listening] = [await service.newProject(), await service.newProject()];
    const issues = fadingIssues({ start: service.now() - 130 * DAY });
    await service.post(`${imported}/imports`, csvOf(issues));
    const source = await service.newSource(listening);
    await deliver(source, issues);
    const { lastHeardAt } = await service.get(`${listening}/sources/${source.id}`);
    const [importedBefore, listeningBefore] = [
      await service.freshEstimate(imported),
      await service.freshEstimate(listening),
    ];

    await service.advanceClock(10 * DAY);
    const later = await service.freshEstimate(listening);
    expect((Date.parse(later.asOf) - Date.parse(listeningBefore.asOf)) / DAY).toBeCloseTo(10, 2);
    expect(await service.freshEstimate(imported)).toEqual(importedBefore);

    await service.advanceClock(10 * DAY);
    expect((await service.get(`${listening}/sources/${source.id}`)).health.status).toBe('silent');
    expect((await service.freshEstimate(listening)).asOf).toBe(lastHeardAt);
  });

  it('counts until a date that someone vouches for', async () => {
    const project = await service.newProject();
    await service.post(`${project}/imports`, csvOf(fadingIssues()));
    await service.patch(project, { vouchedUntil: '2025-12-31' });
    expect((await service.freshEstimate(project)).asOf).toBe('2025-12-31T23:59:59.999Z');
  });

  it('is not stretched by a defect dated years ahead', async () => {
    const project = await service.newProject();
    await deliver(await service.newSource(project), [
      ...fadingIssues(),
      { key: 'TYPO-1', createdAt: iso(service.now() + 3000 * DAY) },
    ]);
    const { asOf, analysis } = await service.freshEstimate(project);
    expect(Date.parse(asOf)).toBeLessThanOrEqual(service.now());
    expect([analysis.found, analysis.warnings[0].code]).toEqual([60, 'dated-in-future']);
  });
});

it('reports its health and metrics', async () => {
  expect((await send('GET', `${service.url}/healthz`)).status).toBe(200);
  await eventually(async () => expect((await send('GET', `${service.url}/readyz`)).status).toBe(200));
  // A scrape leaves out the queue if that is slow to answer.
  const body = await eventually(async () => {
    const metrics = await send('GET', `${service.url}/metrics`, undefined, {
      authorization: `Bearer ${service.token}`,
    });
    expect(metrics.body).toMatch(/faultcast_queue_lag_seconds\{queue="refit"\} \d/);
    return metrics.body;
  });
  expect(body).toContain('faultcast_deliveries_total{tracker="github",outcome="stored"} 1');
  expect(body).toContain('faultcast_release_found_defects{project="project-1",release="all"} 61');
});
