// One webhook to a fresh estimate of its own release, in a project with 200 releases and 50,000 defects.
import { exportOf, percentile, report, timed, until, withService } from './support.mjs';

const [RELEASES, DEFECTS_EACH, PLANNED, ROUNDS] = [200, 250, 3, 40];
const DAY_MS = 86_400_000;
const GATE = { rules: [{ rule: 'escapes', days: 90, atMost: 1000, confidence: 0.9 }] };

// The newest first, as exportOf lays them out. Each shipped ten days after its first report.
const versions = Array.from({ length: RELEASES }, (_, place) => `${RELEASES - place}.0`);
const dates = versions
  .map((version, place) => `${version},${new Date(Date.now() - (50 + 5 * place) * DAY_MS).toISOString().slice(0, 10)}`)
  .slice(PLANNED);

await withService(async ({ call }) => {
  const project = '/projects/app';
  const isJudged = async () => (await call('/overview')).projects[0].releases.every(({ stale }) => !stale);
  async function storedEstimates() {
    let count = 0;
    for (const key of versions) count += (await call(`${project}/releases/${key}/estimates`)).items.length;
    return count;
  }

  await call('/projects', { key: 'app' });
  const { webhookUrl, secret } = await call(`${project}/sources`, { tracker: 'generic' });
  let sent = 0;
  async function deliver(version) {
    const body = JSON.stringify({ key: `HOOK-${++sent}`, versions: version, createdAt: new Date().toISOString() });
    const response = await fetch(webhookUrl, { method: 'POST', headers: { authorization: `Bearer ${secret}` }, body });
    if (!response.ok) throw new Error(`The webhook answered ${response.status}: ${await response.text()}`);
  }
  await deliver(versions[0]);
  await call(`${project}/imports`, exportOf(versions, DEFECTS_EACH));
  await call(`${project}/versions/imports`, ['version,release_date', ...dates].join('\n'));
  const setUpMs = await timed(async () => {
    for (const key of versions) await call(`${project}/releases`, { key, scope: { versions: [key] }, gate: GATE });
    await until(isJudged, 250);
  });
  report(`creating, fitting and judging ${RELEASES} releases`, setUpMs / 1000, 's');

  /** The lags of webhooks to the ten newest releases in turn. */
  async function lags(waitBetween) {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      const version = versions[round % 10];
      const isFresh = async () => !(await call(`${project}/releases/${version}/estimate`)).stale;
      times.push(await timed(() => deliver(version).then(() => until(isFresh))));
      await waitBetween();
    }
    return times;
  }

  const before = await storedEstimates();
  const atRest = await lags(() => until(isJudged, 250));
  const refits = (await storedEstimates()) - before;
  report('one webhook to a fresh estimate of its release, median', percentile(atRest, 0.5), 'ms');
  report('  p95', percentile(atRest, 0.95), 'ms', { atMost: 500 });
  report('  releases refitted for each, besides "all"', refits / ROUNDS, 'on average', { atMost: 1 });
  const backToBack = await lags(() => undefined);
  report('the same while "all" is refitted for the webhook before, p95', percentile(backToBack, 0.95), 'ms');
});
