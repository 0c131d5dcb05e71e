import { z } from 'zod';
import { InputError, parseInput } from '../../../core/input-error.js';
import { MINUTE_MS } from '../../../core/time.js';
import { parseJson } from '../../../formats/trackers/payload.js';
import { callOut, type OutboundResponse, sameOriginUrl } from '../../../platform/outbound/call-out.js';
import { RateLimited, SyncError } from '../sync-error.js';
import { isRateLimit, waitAskedFor } from './rate-limit.js';
import type { Connection } from './tracker-api.js';

const TIMEOUT_MS = MINUTE_MS;
const MAX_QUOTED_LENGTH = 200;

type Query = Record<string, string | number | null>;

const faultSchema = z.object({ message: z.string().optional(), errorMessages: z.array(z.string()).optional() });

/** The body by a schema, or undefined if it is anything else. */
export function peek<Schema extends z.ZodType>(
  { body }: OutboundResponse,
  schema: Schema,
): z.output<Schema> | undefined {
  try {
    return parseInput(schema, parseJson(body));
  } catch {
    return undefined;
  }
}

export function nextLink({ headers }: OutboundResponse): string | null {
  return /<([^>]+)>\s*;\s*rel="?next"?/.exec(headers.link ?? '')?.[1] ?? null;
}

export class RestClient {
  constructor(
    private readonly connection: Connection,
    private readonly root: string,
    private readonly headers: Record<string, string>,
  ) {}

  /** A parameter that is null is left out. */
  url(path: string, query: Query = {}): string {
    const url = new URL(this.root + path);
    for (const [name, value] of Object.entries(query)) if (value !== null) url.searchParams.append(name, String(value));
    return url.href;
  }

  /** Gives any answer but a rate limit. The URL may come from the tracker, so it is held to the base URL's origin. */
  async get(url: string): Promise<OutboundResponse> {
    const response = await callOut({
      url: sameOriginUrl(url, this.root),
      headers: { accept: 'application/json', ...this.headers },
      timeoutMs: TIMEOUT_MS,
      signal: this.connection.signal,
    });
    if (isRateLimit(response)) throw new RateLimited(waitAskedFor(response, Date.now()));
    // Jira goes on as an anonymous user after a failed login, and answers 200 with no issues.
    if (/FAILED|DENIED/.test(response.headers['x-seraph-loginreason'] ?? '')) throw this.refusal();
    return response;
  }

  /** The body of a successful answer. Any other is a SyncError. */
  read<Schema extends z.ZodType>(response: OutboundResponse, schema: Schema): z.output<Schema> {
    if (response.status !== 200) throw this.fault(response);
    try {
      return parseInput(schema, parseJson(response.body));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new SyncError(
        `${this.connection.baseUrl} did not answer as this API does (${error.message}). Check the base URL.`,
      );
    }
  }

  async fetch<Schema extends z.ZodType>(url: string, schema: Schema): Promise<z.output<Schema>> {
    return this.read(await this.get(url), schema);
  }

  refusal(quoted = ''): SyncError {
    const { baseUrl, credential } = this.connection;
    return new SyncError(
      credential === null
        ? `${baseUrl} does not allow this without a credential${quoted}. Set one.`
        : `${baseUrl} refused the credential${quoted}. Set a new one that may read the project's issues.`,
    );
  }

  notFound(): SyncError {
    const { baseUrl, remoteProject } = this.connection;
    return new SyncError(
      `${baseUrl} has no "${remoteProject}", or does not show it. Check the name, the base URL and the credential.`,
    );
  }

  fault(response: OutboundResponse): SyncError {
    const { status } = response;
    if (status === 404) return this.notFound();
    if (status === 401 || status === 403) return this.refusal(this.quote(response));
    return new SyncError(
      `${this.connection.baseUrl} answered ${status}${this.quote(response)}.`,
      status >= 500 || status === 408,
    );
  }

  /** The tracker's own words, unless they repeat the credential. */
  private quote(response: OutboundResponse): string {
    const fault = peek(response, faultSchema);
    const words = fault?.message ?? fault?.errorMessages?.[0];
    const { credential } = this.connection;
    const secrets =
      credential === null ? [] : [credential, encodeURIComponent(credential), ...Object.values(this.headers)];
    if (!words || secrets.some((secret) => words.includes(secret.replace(/^Basic /, '')))) return '';
    return ` (${JSON.stringify(words.slice(0, MAX_QUOTED_LENGTH))})`;
  }
}
