import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { lastingPort } from './loopback.js';
import { onCleanUp, scratchRoot } from './scratch.js';

/** The redis-server on PATH, keeping nothing on disk. */
export async function startRedis(port?: number) {
  port ??= await lastingPort();
  const child = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', ''], {
    cwd: scratchRoot,
  });
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill();
    await exited;
  };
  onCleanUp(stop);
  await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => String(chunk).includes('Ready to accept') && resolve(undefined));
    exited.then(() => reject(new Error('redis-server ended.')), reject);
  });
  return { port, url: `redis://127.0.0.1:${port}`, stop };
}
