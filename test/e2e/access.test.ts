import { send } from '../support/api.js';
import { DAY, startService, type TestService } from '../support/service.js';

let service: TestService;
let routes: { method: string; path: string; needs: string; filtersByProject: boolean }[];

const issue = async (name: string, rights: string, project?: string) =>
  (await service.post('/tokens', { name, rights, project })).token;
const bearer = (token: string) => ({ authorization: `Bearer ${token}` });

beforeAll(async () => {
  service = await startService({ env: { FAULTCAST_TRUSTED_PROXIES: '127.0.0.1' } });
  for (const key of ['ours', 'theirs']) await service.newProject({ key });
  const { paths } = (await send('GET', `${service.url}/openapi.json`)).body;
  routes = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, operation]) => ({
      method: method.toUpperCase(),
      path,
      needs: operation['x-needs'],
      filtersByProject: operation['x-filters-by-project'] === true,
    })),
  );
});

const nameOf = ({ method, path }) => `${method} ${path}`;

/** The routes that do not answer `status`. */
async function exceptions(chosen: typeof routes, headers, status: number) {
  const wrong = [];
  for (const route of chosen) {
    const path = route.path
      .replace('{project}', 'theirs')
      .replace('{release}', 'all')
      .replace(/\{\w+\}/g, '1');
    if ((await send(route.method, service.url + path, undefined, headers)).status !== status) wrong.push(nameOf(route));
  }
  expect(chosen.length).toBeGreaterThan(5);
  return wrong;
}

describe('every route', () => {
  const guarded = () => routes.filter(({ needs }) => needs !== 'no token');

  it('needs a token, but for these', async () => {
    const open = routes.filter(({ needs }) => needs === 'no token');
    expect(open.map(nameOf).sort()).toEqual([
      'GET /badges/{badge}/badge.svg',
      'GET /healthz',
      'GET /openapi.json',
      'GET /readyz',
      'POST /hooks/{source}',
      'POST /session',
    ]);
    expect(
      await exceptions(
        routes.filter(({ path, needs }) => path.startsWith('/api') || needs !== 'no token'),
        {},
        401,
      ),
    ).toEqual([]);
    expect(await exceptions(guarded(), bearer('wrong'), 401)).toEqual([]);
  });

  it('refuses a token with weaker rights', async () => {
    expect(
      await exceptions(
        guarded().filter(({ needs }) => needs !== 'read'),
        bearer(await issue('reader', 'read')),
        403,
      ),
    ).toEqual([]);
    expect(
      await exceptions(
        guarded().filter(({ needs }) => needs === 'admin'),
        bearer(await issue('writer', 'write')),
        403,
      ),
    ).toEqual([]);
  });

  it('that changes anything needs more than read rights, and an admin where secrets or outbound URLs are set', () => {
    const changing = guarded().filter(({ method }) => method !== 'GET');
    expect(
      changing
        .filter(({ needs }) => needs === 'read')
        .map(nameOf)
        .sort(),
    ).toEqual([
      'DELETE /session',
      'POST /api/v1/projects/{project}/releases/{release}/what-if',
      'POST /api/v1/reports/preview',
    ]);
    const sensitive = changing.filter(({ path }) => /\/(tokens|sources|secret|sync|channels)(\/\{\w+\})?$/.test(path));
    expect(new Set(sensitive.map(({ needs }) => needs))).toEqual(new Set(['admin']));
  });

  it("refuses another project's token, or shows it nothing of that project", async () => {
    const headers = bearer(await issue('limited', 'admin', 'ours'));
    expect(
      await exceptions(
        guarded().filter(({ filtersByProject }) => !filtersByProject),
        headers,
        403,
      ),
    ).toEqual([]);
    const lists = routes.filter(
      ({ method, path, filtersByProject }) => filtersByProject && method === 'GET' && !/[{]|events/.test(path),
    );
    for (const { path } of lists) {
      const { status, body } = await send('GET', service.url + path, undefined, headers);
      expect([path, status, JSON.stringify(body).includes('"theirs"')]).toEqual([path, 200, false]);
    }
    expect((await send('GET', `${service.url}/api/v1/projects/ours`, undefined, headers)).status).toBe(200);
  });
});

describe('tokens', () => {
  it('are stored hashed, listed by name, and stop working when revoked', async () => {
    const { id, token } = await service.post('/tokens', { name: 'pipeline' });
    expect((await service.withToken(token).request('GET', '/projects')).status).toBe(200);
    const listed = await service.get('/tokens');
    expect(listed.items.at(-1)).toMatchObject({ name: 'pipeline', rights: 'read', lastUsedAt: expect.any(String) });
    expect(JSON.stringify([listed, await service.sql('SELECT * FROM tokens')]) + service.log()).not.toContain(
      token.slice(3),
    );
    await service.delete(`/tokens/${id}`);
    expect((await service.withToken(token).request('GET', '/projects')).status).toBe(401);
  });

  it('cannot be guessed at speed, though one that has worked from the address still does', async () => {
    const from = (token: string, address = '192.0.2.1') =>
      service.withToken(token).request('GET', '/projects', undefined, { 'x-forwarded-for': address });
    const [proven, unproven] = [await issue('proven', 'read'), await issue('unproven', 'read')];
    await from(proven);
    const statuses = (await Promise.all(Array.from({ length: 30 }, (_, guess) => from(`guess-${guess}`)))).map(
      ({ status }) => status,
    );
    expect(statuses.sort()).toEqual([...Array(10).fill(401), ...Array(20).fill(429)]);
    expect([
      (await from(proven)).status,
      (await from(unproven)).status,
      (await from(unproven, '192.0.2.2')).status,
    ]).toEqual([200, 429, 200]);
    await service.advanceClock(DAY);
    expect((await from(unproven)).status).toBe(200);
  });
});

describe('a session', () => {
  const csrf = { 'x-faultcast-csrf': '1' };
  const signIn = async (token: string) =>
    (await send('POST', `${service.url}/session`, { token }, csrf)).headers.get('set-cookie');
  const call = async (method: string, path: string, setCookie: string, headers = {}) =>
    (await send(method, service.url + path, undefined, { cookie: setCookie.split(';')[0], ...headers })).status;

  it('is a cookie that scripts and other sites cannot use', async () => {
    const cookie = await signIn(service.token);
    expect(cookie).toMatch(/HttpOnly; SameSite=Strict/);
    expect(await call('GET', '/api/v1/projects', cookie)).toBe(200);
    expect(await call('DELETE', '/api/v1/projects/ours', cookie)).toBe(403);
    expect(await call('DELETE', '/session', cookie, csrf)).toBe(204);
    expect(await call('GET', '/api/v1/projects', cookie)).toBe(401);
  });

  it('ends with its token, and with time', async () => {
    const { id, token } = await service.post('/tokens', { name: 'leaver' });
    const [revoked, aging] = [await signIn(token), await signIn(service.token)];
    await service.delete(`/tokens/${id}`);
    expect([await call('GET', '/session', revoked), await call('GET', '/session', aging)]).toEqual([401, 200]);
    await service.advanceClock(15 * DAY);
    expect(await call('GET', '/session', aging)).toBe(401);
  });
});
