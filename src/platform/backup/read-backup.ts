import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../../core/input-error.js';
import { headerSchema, lineSchema, type Header, type Line } from './format.js';

export type Batch = Extract<Line, { table: string }>;

async function* valuesIn(path: string): AsyncGenerator<unknown> {
  const text = pipeline(createReadStream(path), createGunzip(), () => undefined).setEncoding('utf8');
  let unfinished = '';
  try {
    for await (const chunk of text as AsyncIterable<string>) {
      const lines = chunk.split('\n');
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? '';
      for (const line of lines) yield JSON.parse(line);
    }
  } catch (error) {
    throw new InputError(
      `${path} cannot be read as a Faultcast backup (${(error as Error).message}). Nothing was restored.`,
    );
  }
}

async function* batchesIn(values: AsyncGenerator<unknown>, path: string): AsyncGenerator<Batch> {
  let [rows, promised] = [0, -1];
  for await (const value of values) {
    const { data: line } = lineSchema.safeParse(value);
    if (!line) break;
    if ('totalRows' in line) promised = line.totalRows;
    else yield line;
    if ('rows' in line) rows += line.rows.length;
  }
  if (rows !== promised) throw new InputError(`${path} is cut short or damaged. Nothing was restored.`);
}

/** The batches throw at their end if the file is not whole. */
export async function readBackup(path: string): Promise<{ header: Header; batches: AsyncGenerator<Batch> }> {
  const values = valuesIn(path);
  const { data: header } = headerSchema.safeParse((await values.next()).value);
  if (!header) throw new InputError(`${path} is not a Faultcast backup.`);
  return { header, batches: batchesIn(values, path) };
}
