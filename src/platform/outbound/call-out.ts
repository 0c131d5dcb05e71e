import { lookup } from 'node:dns';
import type { LookupFunction } from 'node:net';
import { Agent, type Dispatcher, request } from 'undici';
import { SECOND_MS } from '../../core/time.js';
import { addressProblem, urlProblem } from './address.js';

const CONNECT_TIMEOUT_MS = 10 * SECOND_MS;
const DEFAULT_TIMEOUT_MS = 30 * SECOND_MS;
const DEFAULT_MAX_BYTES = 32 * 1024 * 1024;
const MAX_REDIRECTS = 5;
/** The other redirects would turn a POST into a GET. */
const REDIRECTS = { GET: [301, 302, 303, 307, 308], POST: [307, 308] };

export interface OutboundRequest {
  url: string;
  method?: 'GET' | 'POST';
  headers?: Record<string, string>;
  body?: string;
  /** For the whole call: redirects and the answer's body included. */
  timeoutMs?: number;
  maxBytes?: number;
  signal?: AbortSignal;
}

export interface OutboundResponse {
  status: number;
  /** Names in lower case. */
  headers: Record<string, string | undefined>;
  body: Buffer;
}

/** No answer was had. The message names at most the origin, because a path or query may be a secret. */
export class OutboundError extends Error {
  override readonly name = 'OutboundError';

  constructor(
    message: string,
    /** False where trying again cannot help. */
    readonly transient: boolean,
  ) {
    super(message);
  }
}

/** The socket uses the very addresses that were checked, so a name cannot change its answer in between. */
const checkedLookup: LookupFunction = (host, options, done) => {
  lookup(host, { ...options, all: true }, (error, addresses) => {
    if (error) return done(error, []);
    const problem = addresses.map(({ address }) => addressProblem(address)).find(Boolean);
    if (problem)
      return done(new OutboundError(`${host} leads to ${problem}, which Faultcast does not call.`, false), []);
    return options.all ? done(null, addresses) : done(null, addresses[0].address, addresses[0].family);
  });
};

const dispatcher = new Agent({ connect: { lookup: checkedLookup, timeout: CONNECT_TIMEOUT_MS } });

/** Where a redirect or next-page link leads. It may not leave the origin, because the credentials would go with it. */
export function sameOriginUrl(link: string, from: string): string {
  const { origin } = new URL(from);
  const target = URL.canParse(link, from) ? new URL(link, from) : null;
  if (target?.origin === origin) return target.href;
  throw new OutboundError(
    `${origin} points on to ${target?.origin ?? 'an invalid URL'}, and Faultcast does not follow to another origin. ` +
      'If that is the right address, set it as the URL.',
    false,
  );
}

async function readAnswer(
  answer: Dispatcher.ResponseData,
  origin: string,
  maxBytes: number,
): Promise<OutboundResponse> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of answer.body as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) throw new OutboundError(`${origin} answered with more than ${maxBytes} bytes.`, false);
    chunks.push(chunk);
  }
  const headers = Object.entries(answer.headers).map(([name, value]) => [name, [value].flat().join(', ')] as const);
  return { status: answer.statusCode, headers: Object.fromEntries(headers), body: Buffer.concat(chunks) };
}

async function follow(call: OutboundRequest, signal: AbortSignal): Promise<OutboundResponse> {
  const { method = 'GET', body, maxBytes = DEFAULT_MAX_BYTES } = call;
  const { origin } = new URL(call.url);
  const headers = { 'user-agent': 'Faultcast', ...call.headers };
  let { url } = call;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const answer = await readAnswer(
      await request(url, { method, headers, body, signal, dispatcher }),
      origin,
      maxBytes,
    );
    if (!answer.headers.location || !REDIRECTS[method].includes(answer.status)) return answer;
    url = sameOriginUrl(answer.headers.location, url);
  }
  throw new OutboundError(`${origin} redirected more than ${MAX_REDIRECTS} times.`, false);
}

/** The one way the service calls out. Any status is an answer; no answer is an OutboundError. */
export async function callOut(call: OutboundRequest): Promise<OutboundResponse> {
  const problem = urlProblem(call.url);
  if (problem) throw new OutboundError(`The URL is refused: ${problem}.`, false);
  const { timeoutMs = DEFAULT_TIMEOUT_MS } = call;
  const timeout = AbortSignal.timeout(timeoutMs);
  try {
    return await follow(call, call.signal ? AbortSignal.any([call.signal, timeout]) : timeout);
  } catch (error) {
    if (error instanceof OutboundError) throw error;
    const { origin } = new URL(call.url);
    if (timeout.aborted) throw new OutboundError(`${origin} did not answer within ${timeoutMs / SECOND_MS} s.`, true);
    const { code, name } = error as NodeJS.ErrnoException;
    throw new OutboundError(`Cannot reach ${origin}: ${typeof code === 'string' ? code : name}.`, true);
  }
}
