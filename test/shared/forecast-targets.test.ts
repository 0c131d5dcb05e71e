import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { sharedPath } from '../support/shared.js';

it.each(['classic tracker', 'tracker --horizon 21'])('the forecast meets its targets: %s', (words) => {
  const options = { cwd: resolve(__dirname, '../..'), encoding: 'utf8' } as const;
  const { stdout, status } = spawnSync(process.execPath, [sharedPath('backtest.mjs'), ...words.split(' ')], options);
  expect(stdout).toContain('all targets met');
  expect(status).toBe(0);
});
