import type { FastifyRequest } from 'fastify';
import { InputError } from '../../core/input-error.js';
import { storableText } from '../../platform/database/storable-text.js';

const MAX_FILE_NAME_LENGTH = 200;

/** The file in a request: its whole body, or the one file of a multipart form. */
export async function uploadOf({ headers, body }: FastifyRequest): Promise<{ bytes: Buffer; fileName?: string }> {
  const contentType = headers['content-type'] ?? '';
  if (!/^multipart\/form-data/i.test(contentType)) return { bytes: body as Buffer };
  const form = await new Response(body as Buffer, { headers: { 'content-type': contentType } }).formData().catch(() => {
    throw new InputError('The multipart body cannot be read.');
  });
  const [first, ...others] = form;
  if (!first || others.length > 0)
    throw new InputError('The form must hold one file and nothing else. Options go in the query string.');
  const [, file] = first;
  if (typeof file === 'string') return { bytes: Buffer.from(file) };
  return { bytes: Buffer.from(await file.arrayBuffer()), fileName: storableText(file.name, MAX_FILE_NAME_LENGTH) };
}
