import { type Command, Option } from 'commander';
import { InputError } from '../../core/input-error.js';
import { MINUTE_MS } from '../../core/time.js';

export interface ServerOptions {
  url?: string;
  token?: string;
}

const DEFAULT_URL = 'http://127.0.0.1:3000';
const TIMEOUT_MS = 5 * MINUTE_MS;

export function withServerOptions(command: Command): Command {
  return command
    .addOption(new Option('--url <url>', `the Faultcast server (default: ${DEFAULT_URL})`).env('FAULTCAST_URL'))
    .addOption(new Option('--token <token>', 'an API token').env('FAULTCAST_TOKEN'));
}

/** Builds a path with each value escaped: apiPath`/projects/${key}`. */
export function apiPath(parts: TemplateStringsArray, ...values: string[]): string {
  return String.raw({ raw: parts }, ...values.map(encodeURIComponent));
}

export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export class ApiClient {
  readonly url: string;
  private readonly token: string;

  constructor({ url = DEFAULT_URL, token = process.env.FAULTCAST_ADMIN_TOKEN }: ServerOptions) {
    if (!/^https?:\/\//.test(url) || !URL.canParse(url))
      throw InputError.at('--url', `"${url}" is not an http or https URL`);
    if (!token) throw new InputError('A token is needed: pass --token or set FAULTCAST_TOKEN.');
    this.url = url.replace(/\/+$/, '');
    this.token = token;
  }

  /** `path` is below /api/v1. A Buffer is sent as it is, any other body as JSON. */
  async request<Answer>(method: string, path: string, body?: unknown, timeoutMs = TIMEOUT_MS): Promise<Answer> {
    const isFile = Buffer.isBuffer(body);
    const contentType = isFile ? 'application/octet-stream' : 'application/json';
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${this.token}`, ...(body !== undefined && { 'content-type': contentType }) },
      body: isFile ? body : JSON.stringify(body),
      signal: AbortSignal.timeout(timeoutMs),
    }).catch((error: Error) => {
      throw new Error(`Cannot reach ${this.url}: ${(error.cause instanceof Error ? error.cause : error).message}`);
    });
    if (response.status === 204) return undefined as Answer;
    const answer: unknown = await response.json().catch(() => undefined);
    if (response.ok && answer !== undefined) return answer as Answer;
    const detail = (answer as { detail?: string } | undefined)?.detail;
    throw new ApiError(
      detail ?? `${this.url} answered ${response.status}, and not as Faultcast does.`,
      response.status,
    );
  }
}
