import type { Problem } from './types.js';

export const API = '/api/v1';

export class ApiError extends Error {
  constructor(
    /** 0 when no answer came. */
    readonly status: number,
    message: string,
    readonly problem?: Problem,
  ) {
    super(message);
  }
}

export const hasStatus = (error: unknown, status: number): boolean =>
  error instanceof ApiError && error.status === status;

/** For `catch`, where this status only means that there is none. */
export const nullIfStatus =
  (status: number) =>
  (error: unknown): null => {
    if (hasStatus(error, status)) return null;
    throw error;
  };

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** Files and text go as they are, and anything else as JSON. */
export async function request<Answer>(
  method: Method,
  url: string,
  body?: unknown,
  signal?: AbortSignal,
): Promise<Answer> {
  const isRaw = body === undefined || typeof body === 'string' || body instanceof Blob;
  const response = await fetch(url, {
    method,
    signal,
    headers: { 'x-faultcast-csrf': '1', ...(!isRaw && { 'content-type': 'application/json' }) },
    body: isRaw ? body : JSON.stringify(body),
  }).catch(() => {
    throw new ApiError(0, 'Faultcast cannot be reached. Check that it is running, and your connection.');
  });
  const isJson = response.headers.get('content-type')?.includes('json');
  const answer: unknown = isJson ? await response.json() : null;
  if (response.ok) return answer as Answer;
  const problem = (answer ?? undefined) as Problem | undefined;
  throw new ApiError(response.status, problem?.detail ?? `The server answered ${response.status}.`, problem);
}

const verb =
  (method: Method) =>
  <Answer = void>(path: string, body?: unknown, signal?: AbortSignal): Promise<Answer> =>
    request(method, API + path, body, signal);

export const api = {
  get: verb('GET'),
  post: verb('POST'),
  put: verb('PUT'),
  patch: verb('PATCH'),
  delete: verb('DELETE'),
};
