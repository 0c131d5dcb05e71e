// Reads, memory and cost per defect with 100,000 defects in 100 releases, and with 1,000,000 in 1,000. Linux only.
import { exportOf, percentile, report, timed, until, withService } from './support.mjs';

const [RELEASES_EACH, DEFECTS_EACH, READS] = [50, 1000, 200];
const versions = Array.from({ length: RELEASES_EACH }, (_, index) => `v${index}`);
const file = exportOf(versions, DEFECTS_EACH);

await withService(async ({ call, memoryMb }) => {
  let projects = 0;
  const isJudged = async () =>
    (await call('/overview')).projects.every(({ releases }) => releases.every(({ stale }) => !stale));

  /** Microseconds for each added defect to be imported, fitted and judged. */
  async function growTo(defects) {
    const before = projects;
    const ms = await timed(async () => {
      for (; projects * RELEASES_EACH * DEFECTS_EACH < defects; projects++) {
        await call('/projects', { key: `p${projects}` });
        await call(`/projects/p${projects}/imports`, file);
        for (const key of versions) await call(`/projects/p${projects}/releases`, { key, scope: { versions: [key] } });
      }
      await until(isJudged, 250);
    });
    return (1000 * ms) / ((projects - before) * RELEASES_EACH * DEFECTS_EACH);
  }

  async function timeReads(name, pathOf) {
    const times = [];
    for (let read = 0; read < READS; read++)
      times.push(await timed(() => call(pathOf(`/projects/p${read % projects}`, versions[read % RELEASES_EACH]))));
    report(`${name}, p95`, percentile(times, 0.95), 'ms', { atMost: 100 });
  }

  const smallCost = await growTo(100_000);
  report('cost of a defect, up to 100,000', smallCost, 'µs');
  report('cost of a defect, from there to 1,000,000', await growTo(1_000_000), 'µs', { atMost: Math.round(smallCost) });
  await timeReads('overview', () => '/overview');
  for (const part of ['estimate', 'readiness', 'activity'])
    await timeReads(part, (project, release) => `${project}/releases/${release}/${part}`);
  await timeReads("a page of a release's defects", (project, release) => `${project}/defects?release=${release}`);
  report('memory of the service now', memoryMb('VmRSS'), 'MB', { atMost: 500 });
  report('memory of the service at its peak', memoryMb('VmHWM'), 'MB', { atMost: 500 });
});
