import { PayloadTooLargeException, type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { InputError } from '../../core/input-error.js';
import { routeOptionsOf } from './route.js';

export const MEGABYTE = 1024 * 1024;
const MAX_JSON_BYTES = MEGABYTE;
const MAX_JSON_DEPTH = 64;

function readBody({ raw, headers }: FastifyRequest, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = (): void =>
      reject(new PayloadTooLargeException(`The body is larger than the limit of ${maxBytes / MEGABYTE} MB.`));
    if (Number(headers['content-length']) > maxBytes) return refuse();
    if (raw.destroyed) return reject(new InputError('The body was cut short.'));
    const chunks: Buffer[] = [];
    let size = 0;
    raw.on('data', (chunk: Buffer) => ((size += chunk.length) > maxBytes ? refuse() : chunks.push(chunk)));
    raw.on('end', () => resolve(Buffer.concat(chunks)));
    raw.on('error', () => reject(new InputError('The body was cut short.')));
  });
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((child) => isDeeperThan(child, depth - 1));
}

function parseJson(bytes: Buffer): unknown {
  let value: unknown;
  try {
    value = bytes.length === 0 ? {} : JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    throw new InputError(`The body is not JSON: ${(error as Error).message}`);
  }
  if (isDeeperThan(value, MAX_JSON_DEPTH))
    throw new InputError(`The body is nested more than ${MAX_JSON_DEPTH} levels deep.`);
  return value;
}

/**
 * Reads the body once the token has been checked, so that nobody without one can make the service hold an upload. It is
 * the last guard rather than an interceptor, whose observables would cost every request.
 */
export class BodyReader implements CanActivate {
  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const { maxBytes } = routeOptionsOf(context);
    if (maxBytes) request.body = await readBody(request, maxBytes);
    else if (['POST', 'PUT', 'PATCH'].includes(request.method))
      request.body = parseJson(await readBody(request, MAX_JSON_BYTES));
    return true;
  }
}
