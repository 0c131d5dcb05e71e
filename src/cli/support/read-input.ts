import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../../core/input-error.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

/** The bytes of a file, or of standard input for `-`. */
export async function readInput(path: string): Promise<Buffer> {
  try {
    return await (path === '-' ? buffer(process.stdin) : readFile(path));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${REASONS[code] ?? message}.`);
  }
}

/** For a file beside the main one: a fault in it is reported under its path. */
export async function readInputAs<Content>(
  path: string,
  read: (bytes: Buffer) => Content | Promise<Content>,
): Promise<Content> {
  const bytes = await readInput(path);
  try {
    return await read(bytes);
  } catch (error) {
    throw InputError.at(path, (error as Error).message);
  }
}
