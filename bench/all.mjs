// Runs each benchmark of speed and size in turn. The other scripts here measure how often intervals hold.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

for (const name of ['analysis', 'reports', 'read-file', 'dashboard', 'ingest', 'releases', 'scale']) {
  console.log(`\n== ${name}`);
  const { status } = spawnSync(process.execPath, [fileURLToPath(new URL(`./${name}.mjs`, import.meta.url))], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
