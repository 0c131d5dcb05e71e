import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { Api, deliverGithub, eventually, send } from '../support/api.js';
import { cleanEnv } from '../support/cli.js';
import { csvOf, fadingIssues, githubEvent } from '../support/histories.js';
import { onCleanUp, scratchRoot } from '../support/scratch.js';
import { ADMIN_TOKEN, newDataDir } from '../support/service.js';

const folder = mkdtempSync(join(scratchRoot, 'package-'));
const bin = join(folder, 'node_modules/.bin/faultcast');
const run = async (command: string, args: string[], cwd = folder) =>
  (await promisify(execFile)(command, args, { cwd, env: cleanEnv() })).stdout;

// Without install scripts and in a private folder, the packaged PostgreSQL cannot run where it lies: the hardest case.
beforeAll(async () => {
  await run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], resolve(__dirname, '../..'));
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  await run('npm', ['install', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`]);
  writeFileSync(join(folder, 'bugs.csv'), csvOf(fadingIssues()));
}, 600_000);

it('is a library and a command that load no server', async () => {
  const script = `
    const { analyze } = await import('faultcast');
    const loaded = Object.keys((await import('node:module')).createRequire(process.cwd()).cache);
    console.log([analyze({ kind: 'intervals', intervals: [1, 2, 4] }).found, loaded.filter((path) => /typeorm|bullmq|fastify/.test(path)).length].join(' '));`;
  expect(await run(process.execPath, ['--input-type=module', '-e', script])).toMatch(/^3 0$/m);
  expect(JSON.parse(await run(bin, ['analyze', 'bugs.csv', '--json'])).found).toBe(60);
});

it('runs the main job, with its dashboard and its report examples', async () => {
  const env = { ...cleanEnv(), PORT: '0', FAULTCAST_DATA_DIR: newDataDir(), FAULTCAST_ADMIN_TOKEN: ADMIN_TOKEN };
  const child = spawn(bin, ['serve'], { cwd: folder, env });
  const exited = once(child, 'exit');
  onCleanUp(() => (child.kill(), exited));
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const api = new Api(await eventually(() => /running at (\S+)/.exec(output)[1]), ADMIN_TOKEN);

  const project = await api.newProject();
  await api.post(`${project}/imports`, csvOf(fadingIssues()));
  await deliverGithub(await api.newSource(project, 'github'), githubEvent('opened'));
  expect((await api.freshEstimate(project)).analysis.found).toBe(61);
  expect((await send('GET', api.url)).body).toContain('<script');
  expect((await api.get('/reports/kinds')).items[0].examples.length).toBeGreaterThan(0);
});
