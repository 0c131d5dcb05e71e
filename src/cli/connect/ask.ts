import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';

/** Undefined for an empty answer, and where there is no terminal to ask. */
export function ask(question: string, { secret = false } = {}): Promise<string | undefined> {
  if (!process.stdin.isTTY) return Promise.resolve(undefined);
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input: process.stdin, output: secret ? nowhere : process.stderr, terminal: true });
  if (secret) process.stderr.write(`${question} (not shown): `);
  return new Promise((resolve, reject) => {
    lines.once('close', () => {
      if (secret) process.stderr.write('\n');
      reject(new Error('Cancelled.'));
    });
    lines.question(`${question}: `, (answer) => {
      resolve(answer.trim() || undefined);
      lines.close();
    });
  });
}
