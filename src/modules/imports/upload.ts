import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { InputError } from '../../core/input-error.js';
import { storableText } from '../../platform/database/storable-text.js';
import { MEGABYTE } from '../../platform/http/body-reader.js';

const MAX_FILE_NAME_LENGTH = 200;

export const UPLOAD = { needs: 'write', maxBytes: 200 * MEGABYTE } as const;

export const TakesFile = (): MethodDecorator =>
  applyDecorators(
    ApiConsumes('application/octet-stream'),
    ApiBody({
      description: "A file's bytes, with any content type, or a multipart form with one file.",
      schema: { type: 'string' },
    }),
  );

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
