import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';

const BUILT_DASHBOARD = fileURLToPath(new URL('../../../web/', import.meta.url));

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "form-action 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

const PAGE_HEADERS = { 'content-security-policy': POLICY, 'cache-control': 'no-cache' };
const SERVICE_PATH = /^(api|hooks|assets)(\/|$)/;

/** Serves the built files, and the page itself for every path that the dashboard's router may know. */
export async function serveDashboard(server: FastifyInstance): Promise<void> {
  await server.register(fastifyStatic, {
    root: `${BUILT_DASHBOARD}assets`,
    prefix: '/assets/',
    preCompressed: true,
    // An asset's name holds a hash of its content.
    immutable: true,
    maxAge: '365d',
    index: false,
  });
  server.get<{ Params: { '*': string } }>('/*', (request, reply) => {
    if (SERVICE_PATH.test(request.params['*'])) return reply.callNotFound();
    // Packing gives every version's files the same date, so a validator could keep an old page alive.
    const options = { cacheControl: false, etag: false, lastModified: false };
    return reply.headers(PAGE_HEADERS).sendFile('index.html', BUILT_DASHBOARD, options);
  });
}
