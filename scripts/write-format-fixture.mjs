// Writes the backup by which later releases prove that they open what this one stored. After a build:
//   node scripts/write-format-fixture.mjs test/fixtures/formats/<n>.backup
import { execFileSync } from 'node:child_process';
import { until, withService } from '../bench/support.mjs';

const SECRET = 'secret-of-the-stored-source';

await withService(async ({ call, dataDir }) => {
  const isJudged = async () => (await call('/overview')).projects[0].releases.every(({ stale }) => !stale);
  await call('/demo', {});
  await call('/projects/demo/versions/imports', 'version,release_date\n0.9,2020-01-31');
  await until(async () => (await call('/reports')).items.every(({ status }) => status === 'done'));
  await until(isJudged);
  await call('/projects/demo/releases/1.1/decisions', { decision: 'ship', reason: 'It has gone quiet.' });
  await call('/tokens', { name: 'pipeline', project: 'demo' });
  const { webhookUrl } = await call('/projects/demo/sources', { tracker: 'generic', secret: SECRET });
  const body = JSON.stringify({ key: 'HOOK-1', createdAt: '2026-12-01T00:00:00Z' });
  await fetch(webhookUrl, { method: 'POST', headers: { authorization: `Bearer ${SECRET}` }, body });
  await until(isJudged);
  execFileSync(process.execPath, ['bin/faultcast.js', 'backup', process.argv[2]], {
    env: { FAULTCAST_DATA_DIR: dataDir },
  });
});
