import { randomUUID } from 'node:crypto';
import cookie from '@fastify/cookie';
import { StandardSchemaValidationPipe, type DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import { formatPath, InputError } from '../../core/input-error.js';
import { MINUTE_MS, SECOND_MS } from '../../core/time.js';
import type { Logger } from '../logger.js';
import { Metrics } from '../metrics.js';
import type { Settings } from '../settings.js';
import { BodyReader } from './body-reader.js';
import { ApiDescription } from './openapi.js';
import { ProblemFilter } from './problem.filter.js';

// Pages set a policy of their own. Anything else that a browser is led to open can do nothing.
const DEFAULT_HEADERS = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-store',
};

const validation = new StandardSchemaValidationPipe({
  exceptionFactory: (issues) =>
    InputError.of(issues.map(({ path = [], message }) => ({ path: formatPath(path as PropertyKey[]), message }))),
});

function requestIdOf(given: unknown): string {
  return typeof given === 'string' && /^[\w-]{8,64}$/.test(given) ? given : randomUUID();
}

function observeRequests(server: FastifyInstance, logger: Logger, metrics: Metrics): void {
  const duration = metrics.seconds('http_request_seconds', 'Time to answer a request.', ['method', 'route', 'status']);
  server.addHook('onRequest', (request, reply, done) => {
    reply.headers(DEFAULT_HEADERS).header('x-request-id', request.id);
    done();
  });
  server.addHook('onResponse', ({ id, method, routeOptions }, { statusCode: status, elapsedTime }, done) => {
    // The route's pattern, not the URL, which holds users' text and a source's id.
    const route = routeOptions.url ?? 'unknown';
    duration.observe({ method, route, status }, elapsedTime / SECOND_MS);
    const isRoutine = status < 400 && (method === 'GET' || route.startsWith('/hooks/'));
    logger[isRoutine ? 'debug' : 'info']('request', {
      requestId: id,
      method,
      route,
      status,
      ms: Math.round(elapsedTime),
    });
    done();
  });
}

export async function createHttpApp(
  root: DynamicModule,
  settings: Settings,
  logger: Logger,
): Promise<NestFastifyApplication> {
  const problems = new ProblemFilter(logger);
  const adapter = new FastifyAdapter({
    trustProxy: settings.trustedProxies ?? false,
    requestTimeout: 10 * MINUTE_MS,
    genReqId: (request: { headers: Record<string, unknown> }) => requestIdOf(request.headers['x-request-id']),
    frameworkErrors: problems.answer.bind(problems),
    routerOptions: { ignoreTrailingSlash: true },
  });
  const app = await NestFactory.create<NestFastifyApplication>(root, adapter, {
    logger: false,
    abortOnError: false,
    bodyParser: false,
  });
  const server = adapter.getInstance<FastifyInstance>();
  server.removeAllContentTypeParsers();
  server.addContentTypeParser('*', (_request, _payload, done) => done(null));
  await server.register(cookie, { hook: false });
  observeRequests(server, logger, app.get(Metrics));
  app.get(ApiDescription).describe(app);
  return app.useGlobalGuards(new BodyReader()).useGlobalPipes(validation).useGlobalFilters(problems);
}
