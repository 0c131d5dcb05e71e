import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { scratchRoot } from './scratch.js';

export const BIN = resolve(__dirname, '../../bin/faultcast.js');

/** The environment of this process, less any Faultcast setting of the person who runs the tests. */
export function cleanEnv() {
  const settings = /^(FAULTCAST_.*|DATABASE_URL|REDIS_URL|PUBLIC_URL|HOST|PORT)$/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !settings.test(name)));
}

/** Runs the built command line. */
export async function runCli(args: string[], { env = {}, input = '' } = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { env: { ...cleanEnv(), ...env } });
  // A command may end without reading its input.
  child.stdin.on('error', () => undefined).end(input);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code, stdout, stderr };
}

/** Writes a file that lasts until the test file ends. */
export function scratchFile(name: string, content: string | Buffer) {
  const path = join(mkdtempSync(join(scratchRoot, 'file-')), name);
  writeFileSync(path, content);
  return path;
}
