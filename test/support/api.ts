import { createHmac, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats `check` until it stops throwing. The limit only ends a hang: it is no measure of speed. */
export async function eventually(check, limitMs = 60_000) {
  for (const deadline = Date.now() + limitMs; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export async function send(method: string, url: string, body?, headers = {}) {
  const isJson =
    body !== undefined && typeof body !== 'string' && !Buffer.isBuffer(body) && !(body instanceof FormData);
  const response = await fetch(url, {
    method,
    headers: { ...(isJson && { 'content-type': 'application/json' }), ...headers },
    body: isJson ? JSON.stringify(body) : body,
  });
  const text = await response.text();
  const answeredJson = response.headers.get('content-type')?.includes('json') && text !== '';
  return { status: response.status, headers: response.headers, body: answeredJson ? JSON.parse(text) : text };
}

/** Sends issues to a generic source. */
export function deliver(source, issues) {
  return send('POST', source.webhookUrl, issues, { authorization: `Bearer ${source.secret}` });
}

/** Sends a signed GitHub event. */
export function deliverGithub(source, payload, headers = {}) {
  const body = Buffer.isBuffer(payload) ? payload : JSON.stringify(payload);
  return send('POST', source.webhookUrl, body, {
    'content-type': 'application/json',
    'x-github-event': 'issues',
    'x-github-delivery': randomUUID(),
    'x-hub-signature-256': `sha256=${createHmac('sha256', source.secret).update(body).digest('hex')}`,
    ...headers,
  });
}

let projectsMade = 0;

/** The API as one token sees it. Paths are below /api/v1. */
export class Api {
  constructor(
    readonly url: string,
    readonly token: string,
  ) {}

  withToken(token: string) {
    return new Api(this.url, token);
  }

  /** Any answer, as `{ status, headers, body }`. */
  request(method: string, path: string, body?, headers = {}) {
    return send(method, `${this.url}/api/v1${path}`, body, { authorization: `Bearer ${this.token}`, ...headers });
  }

  // These give the body, and throw unless the request worked.
  get = (path: string) => this.succeed('GET', path);
  post = (path: string, body?) => this.succeed('POST', path, body);
  put = (path: string, body?) => this.succeed('PUT', path, body);
  patch = (path: string, body?) => this.succeed('PATCH', path, body);
  delete = (path: string) => this.succeed('DELETE', path);

  /** Gives the new project's path, such as `/projects/project-1`. */
  async newProject(fields = {}) {
    const { key } = await this.post('/projects', { key: `project-${++projectsMade}`, ...fields });
    return `/projects/${key}`;
  }

  newSource(project: string, tracker = 'generic', fields = {}) {
    return this.post(`${project}/sources`, { tracker, ...fields });
  }

  freshEstimate(project: string, release = 'all') {
    return eventually(async () => {
      const estimate = await this.get(`${project}/releases/${release}/estimate`);
      if (estimate.stale) throw new Error(`The estimate is still stale. ${estimate.error ?? ''}`);
      return estimate;
    });
  }

  /** Starts listening to live events. The function that it gives resolves once one has this topic and id. */
  async followEvents() {
    const { body } = await fetch(`${this.url}/api/v1/events`, { headers: { authorization: `Bearer ${this.token}` } });
    // Locked at once: fetch cancels an unlocked body when its response is garbage-collected.
    const chunks = body.values();
    return async (topic: string, id: string) => {
      let heard = '';
      for await (const chunk of chunks) {
        const match = new RegExp(`data: (.*"${topic}".*${id}.*)\\n`).exec((heard += Buffer.from(chunk)));
        if (match) return JSON.parse(match[1]);
      }
      throw new Error(`The events ended without the ${topic} of ${id}:\n${heard}`);
    };
  }

  private async succeed(method: string, path: string, body?) {
    const answer = await this.request(method, path, body);
    if (answer.status >= 300)
      throw new Error(`${method} ${path} answered ${answer.status}: ${JSON.stringify(answer.body)}`);
    return answer.body;
  }
}
