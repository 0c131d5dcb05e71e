import { DEMO_RELEASES } from '../../src/modules/demo/demo-content.js';
import { simulate } from '../../src/modules/demo/simulation.js';
import { eventually } from '../support/api.js';
import { runCli } from '../support/cli.js';
import { newDataDir, startService, type TestService } from '../support/service.js';

let service: TestService;
beforeAll(async () => {
  const dataDir = newDataDir();
  expect(await runCli(['demo'], { env: { FAULTCAST_DATA_DIR: dataDir } })).toMatchObject({ code: 0, stderr: '' });
  // The command has dated the demo by the real clock.
  service = await startService({ dataDir, now: Date.now() });
});

const releases = () =>
  eventually(async () => {
    const [{ releases }] = (await service.get('/overview')).projects;
    expect(releases.filter(({ stale }) => stale)).toEqual([]);
    return releases.map(({ key, verdict, estimate }) => ({ key, verdict, found: estimate.found }));
  });

it('is labelled as simulated, with a release in each verdict and some reports', async () => {
  expect((await service.get('/projects/demo')).name).toContain('simulated');
  const verdicts = Object.fromEntries((await releases()).map(({ key, verdict }) => [key, verdict]));
  expect(verdicts).toMatchObject({ '1.4': 'ready', '2.0': 'not-ready', '2.1': 'insufficient-evidence' });
  await eventually(async () =>
    expect((await service.get('/reports')).items.map(({ status }) => status)).toEqual(['done', 'done', 'done']),
  );
});

it('sets the escapes of each shipped release beside their forecast', async () => {
  await releases();
  const [{ releases: all }] = (await service.get('/overview')).projects;
  const shipped = all.filter(({ state }) => state === 'shipped');
  expect(shipped.map(({ escapes }) => [escapes.earlierReleases, escapes.observedDays, escapes.arrived > 0])).toEqual(
    [0, 1, 2, 3].map((earlier) => [earlier, 90, true]),
  );
});

async function expectTruthInRange(version: string) {
  const { release, defects } = simulate(DEMO_RELEASES).find(({ release }) => release.version === version);
  const truth = defects.filter(
    ({ foundDay, resolution }) => foundDay > release.age && resolution !== 'Duplicate',
  ).length;
  const { remaining } = (await service.freshEstimate('/projects/demo', version)).analysis.forecast;
  expect(remaining.p05).toBeLessThanOrEqual(truth);
  expect(remaining.p95).toBeGreaterThanOrEqual(truth);
}

it.each(['1.4', '2.0', '2.1'])('has the true number left in campaign %s within the range', expectTruthInRange);

it('has a history that the API can backtest', async () => {
  const { horizon, origins, methods } = await service.get('/projects/demo/releases/1.0/backtest?horizon=30');
  expect([horizon, origins.length > 5]).toEqual([30, true]);
  expect(methods.map(({ method }) => method)).toEqual(expect.arrayContaining(['forecast', 'naive', 'weibull']));
});

it('is not loaded twice, goes whole with its project, and comes back the same', async () => {
  const first = await releases();
  expect((await service.request('POST', '/demo')).status).toBe(409);
  await service.delete('/projects/demo');
  expect((await service.get('/reports')).total).toBe(0);
  expect((await runCli(['demo', '--url', service.url, '--token', service.token])).code).toBe(0);
  expect(await releases()).toEqual(first);
});
