import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Cluster } from '../../src/platform/embedded-postgres/cluster.js';
import { Api, eventually } from '../support/api.js';
import { BIN, cleanEnv, runCli } from '../support/cli.js';
import { onCleanUp } from '../support/scratch.js';
import { embeddedUrl, newDataDir, query } from '../support/service.js';

const dataDir = newDataDir();
const env = { FAULTCAST_DATA_DIR: dataDir, PORT: '0' };

async function serve() {
  const child = spawn(process.execPath, [BIN, 'serve'], { env: { ...cleanEnv(), ...env } });
  const exited = once(child, 'close');
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const stop = async (signal = 'SIGTERM') => (child.kill(signal), (await exited)[0]);
  onCleanUp(stop);
  const url = await eventually(() => /running at (\S+)/.exec(output)[1]);
  return { url, stop, output: () => output, postgresPid: new Cluster(dataDir).lock().pid };
}

function isAlive(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

describe('one install, through its life', () => {
  let token: string;

  it('prints an admin token at the first start, refuses a second service, and leaves no PostgreSQL behind', async () => {
    const service = await serve();
    token = await eventually(() => /Admin token: (\S+)/.exec(service.output())[1]);
    await new Api(service.url, token).newProject({ key: 'kept' });
    expect(await runCli(['serve'], { env })).toMatchObject({
      code: 3,
      stderr: expect.stringContaining('Another Faultcast is running'),
    });
    expect(await service.stop()).toBe(0);
    expect(isAlive(service.postgresPid)).toBe(false);
  });

  it('gives a new admin token on the host, and takes PostgreSQL along when it is killed', async () => {
    const { stdout } = await runCli(['admin-token'], { env });
    const service = await serve();
    for (const each of [token, stdout.trim()])
      expect((await new Api(service.url, each).get('/projects/kept')).key).toBe('kept');
    expect(service.output()).not.toContain('Admin token');
    await service.stop('SIGKILL');
    await eventually(() => expect(existsSync(new Cluster(dataDir).lockFile)).toBe(false));
  });

  it('starts over a lock whose process id now belongs to another program, and refuses the data of a newer Faultcast', async () => {
    writeFileSync(new Cluster(dataDir).lockFile, `${process.pid}\n`);
    const service = await serve();
    await query(
      embeddedUrl(dataDir),
      `INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Future9999999999999')`,
    );
    await service.stop();
    expect(await runCli(['serve'], { env })).toMatchObject({
      code: 3,
      stderr: expect.stringContaining('newer Faultcast'),
    });
    expect(existsSync(new Cluster(dataDir).lockFile)).toBe(false);
  });
});

it('refuses the data of another PostgreSQL major version, and leaves it untouched', async () => {
  const old = newDataDir();
  mkdirSync(join(old, 'postgres'));
  writeFileSync(join(old, 'postgres', 'PG_VERSION'), '16\n');
  const { code, stderr } = await runCli(['serve'], { env: { FAULTCAST_DATA_DIR: old } });
  expect([code, stderr]).toEqual([3, expect.stringContaining('PostgreSQL 16')]);
  expect(readdirSync(old, { recursive: true })).toEqual(['postgres', 'postgres/PG_VERSION']);
});

it('names each bad setting, and not its value', async () => {
  const { code, stderr } = await runCli(['serve'], {
    env: { ...env, PORT: 'eighty', DATABASE_URL: 'mysql://me:hunter2@db' },
  });
  expect([code, stderr]).toEqual([3, expect.stringMatching(/PORT: .*DATABASE_URL: /)]);
  expect(stderr).not.toContain('hunter2');
});
