import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runReport } from '../../src/index.js';
import { Api, eventually } from '../support/api.js';
import { runCli, scratchFile } from '../support/cli.js';
import { csvOf, fadingIssues } from '../support/histories.js';
import { ADMIN_TOKEN, newDataDir, startProcess, startService, type TestService } from '../support/service.js';

const example = (name) => join(__dirname, `../../docs/examples/${name}.yaml`);
const system = (part, fields = {}) => ({
  kind: 'system',
  missionTime: 100,
  components: { part },
  structure: 'part',
  ...fields,
});
const simple = system({ reliability: 0.9 });
const live = (project, release = 'all') =>
  system({ project: project.split('/').at(-1), release, failuresPerDefect: 0.024 });

let service: TestService;
beforeAll(async () => (service = await startService()));

async function projectWithForecast() {
  const project = await service.newProject();
  await service.post(`${project}/imports`, csvOf(fadingIssues()));
  return { project, rate: (await service.freshEstimate(project)).analysis.forecast.rate.p50 };
}

describe('the API', () => {
  it('stores, lists, replaces, shows and deletes a report', async () => {
    const source = `# kept\n${readFileSync(example('human-machine'), 'utf8')}`;
    const { status, body } = await service.request('POST', '/reports', source);
    expect([status, body]).toMatchObject([201, { kind: 'human-machine', status: 'done', warnings: [], source }]);
    expect(body.results.reliability).toBeCloseTo(0.9925952, 12);
    const path = `/reports/${body.id}`;
    expect(await service.get(path)).toEqual(body);
    expect((await service.get('/reports?limit=1')).items).toMatchObject([{ id: body.id, title: body.title }]);

    const refused = await service.request('PUT', path, system({ reliability: 2 }));
    expect([refused.status, refused.body.errors[0].path]).toEqual([400, 'components.part.reliability']);
    expect(await service.get(path)).toEqual(body);
    const renamed = { ...simple, title: '<b>\0' };
    expect(await service.put(path, renamed)).toMatchObject({ id: body.id, title: '<b>\ufffd', ...runReport(renamed) });

    const page = await service.request('GET', `${path}/html`);
    expect(page.headers.get('content-type')).toContain('text/html');
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'; style-src");
    expect(page.body).toContain('<h1>&lt;b&gt;');
    await service.delete(path);
    for (const gone of [path, '/reports/nonsense']) expect((await service.request('GET', gone)).status).toBe(404);
  });

  it('stores neither a preview nor what it refuses', async () => {
    const { total } = await service.get('/reports');
    expect(await service.post('/reports/preview', simple)).toEqual(runReport(simple));
    for (const [body, status] of [
      ['a: [', 400],
      ['', 400],
      ['#\0', 400],
      ['#'.repeat(3e6), 413],
    ])
      expect((await service.request('POST', '/reports', body)).status).toBe(status);
    // A calculation that is slow to start goes to the queue, whose refusal is a 422.
    await eventually(async () =>
      expect((await service.request('POST', '/reports', { ...simple, structure: 'typo' })).status).toBe(400),
    );
    expect((await service.get('/reports')).total).toBe(total);
  });

  it('serves each kind with its schema and examples', async () => {
    const { items } = await service.get('/reports/kinds');
    expect(items.filter(({ examples }) => examples.length === 0)).toEqual([]);
    expect(items[0]).toMatchObject({ name: 'system', schema: { required: ['kind', 'components', 'structure'] } });
    expect(items[0].examples[0]).toEqual({
      name: 'system',
      title: 'Cooling loop',
      source: readFileSync(example('system'), 'utf8'),
    });
  });

  it('answers with the results of a heavy report', async () => {
    const heavy = {
      kind: 'availability',
      model: 'redundant',
      units: 600,
      standby: 'cold',
      mtbf: 1,
      mttr: 1,
      missionTime: 1e11,
    };
    const { status, body } = await service.request('POST', '/reports?wait=100', heavy);
    // A fair random walk is in each of its 601 states equally often.
    expect([status, body.status]).toEqual([201, 'done']);
    expect(body.results.pointUnavailability).toBeCloseTo(1 / 601, 12);
  });

  it('keeps the last good report when a queued one fails', async () => {
    const { id, source } = await service.post('/reports', simple);
    await service.request('PUT', `/reports/${id}?wait=0`, { ...simple, structure: 'typo' });
    const failed = {
      status: 'failed',
      error: expect.stringContaining('"typo"'),
      source,
      results: { reliability: 0.9 },
    };
    await eventually(async () => expect(await service.get(`/reports/${id}`)).toMatchObject(failed));
    expect(await service.post(`/reports/${id}/run`)).toMatchObject({ status: 'done', error: null });
  });

  it('leaves a queued report for a worker, even across a restart', async () => {
    const dataDir = newDataDir();
    const alone = await startProcess({ FAULTCAST_DATA_DIR: dataDir }, { servesApi: true, runsJobs: false });
    const api = new Api(alone.url, ADMIN_TOKEN);
    const { status, body } = await api.request('POST', '/reports?wait=0', simple);
    expect([status, body]).toMatchObject([202, { status: 'pending', kind: 'system', results: null }]);
    expect((await api.request('GET', `/reports/${body.id}/html`)).status).toBe(409);
    await alone.stop();

    const restarted = await startService({ dataDir });
    await eventually(async () => expect((await restarted.get(`/reports/${body.id}`)).results?.reliability).toBe(0.9));
    await restarted.stop();
  });
});

describe('live releases', () => {
  it('follows the latest estimate when run again', async () => {
    const { project, rate } = await projectWithForecast();
    const { id, results } = await service.post('/reports', live(project));
    expect(results.reliability).toBeCloseTo(Math.exp(-0.1 * rate), 12);

    await service.post(
      `${project}/imports`,
      csvOf(fadingIssues({ prefix: 'NEW', start: Date.UTC(2025, 4, 1), meanDays: 5 })),
    );
    const later = (await service.freshEstimate(project)).analysis.forecast.rate.p50;
    expect(later).not.toBe(rate);
    expect((await service.post(`/reports/${id}/run`)).results.releases).toMatchObject([
      { defectsPerDay: later, stale: false },
    ]);
  });

  it('refuses a release that is missing or has no forecast', async () => {
    const project = await service.newProject();
    await service.freshEstimate(project);
    for (const [release, reason] of [
      ['all', 'too few for a forecast'],
      ['2.0', 'does not exist'],
    ]) {
      const { status, body } = await service.request('POST', '/reports', live(project, release));
      expect([status, body.errors]).toEqual([
        400,
        [{ path: 'components.part', message: expect.stringContaining(reason) }],
      ]);
    }
  });

  it("tells a limited token nothing of another project's releases", async () => {
    const [{ project: own }, { project: other }] = [await projectWithForecast(), await projectWithForecast()];
    const { token } = await service.post('/tokens', {
      name: 'limited',
      rights: 'write',
      project: own.split('/').at(-1),
    });
    const limited = service.withToken(token);
    const hidden = await service.post('/reports', live(other));
    const { id } = await limited.post('/reports', live(own));

    expect(await limited.get('/reports')).toMatchObject({ total: 1, items: [{ id }] });
    for (const [method, rest, body] of [
      ['GET', ''],
      ['GET', '/html'],
      ['POST', '/run'],
      ['PUT', '', '{}'],
      ['DELETE', ''],
    ])
      expect((await limited.request(method, `/reports/${hidden.id}${rest}`, body)).status).toBe(404);
    for (const document of [live(other), live(other, 'none'), live('none')])
      for (const path of ['/reports', '/reports/preview'])
        expect((await limited.request('POST', path, document)).body.detail).toContain('is outside the project');
    // Nor can an unlimited token put them into a report that the limited one reads.
    expect((await service.request('PUT', `/reports/${id}`, live(other))).status).toBe(400);
  });
});

describe('the command', () => {
  it('prints text, JSON or a page', async () => {
    const [text, json, html] = await Promise.all(
      [[], ['--json'], ['--html']].map((flags) => runCli(['report', example('markov'), ...flags])),
    );
    expect(text.stdout).toMatch(/Mean time to first failure +51,500 hours/);
    expect(JSON.parse(json.stdout)).toEqual({
      kind: 'markov',
      results: expect.objectContaining({ mttf: expect.closeTo(51_500, 6) }),
      warnings: [],
    });
    expect(html.stdout).toMatch(/^<!doctype html>.*<svg/s);
  });

  it('exits 3 with the path of a bad field', async () => {
    const result = await runCli(['report', '-'], { input: JSON.stringify({ ...simple, missionTime: -1 }) });
    expect(result).toMatchObject({
      code: 3,
      stdout: '',
      stderr: expect.stringMatching(/^faultcast: missionTime: .*\n$/),
    });
  });

  it('reads live releases from a server, or says how', async () => {
    const { project, rate } = await projectWithForecast();
    const file = scratchFile('live.json', JSON.stringify(live(project)));
    expect(await runCli(['report', file])).toMatchObject({
      code: 3,
      stderr: expect.stringContaining('--url and --token'),
    });
    const { stdout } = await runCli(['report', file, '--json', '--url', service.url, '--token', service.token]);
    expect(JSON.parse(stdout).results.reliability).toBeCloseTo(Math.exp(-0.1 * rate), 12);
  });
});
