import { deliver, send } from '../support/api.js';
import { holdTable } from '../support/postgres.js';
import { embeddedUrl, startService, type TestService } from '../support/service.js';

let service: TestService;
beforeAll(async () => (service = await startService({ env: { PUBLIC_URL: 'https://faultcast.example/' } })));

const statusOf = async (method: string, path: string, body?) => (await service.request(method, path, body)).status;

describe('projects', () => {
  it('are created with the release "all", listed, edited and deleted', async () => {
    expect(await service.post('/projects', { key: 'shop', name: 'Shop' })).toMatchObject({
      key: 'shop',
      name: 'Shop',
      timeZone: 'UTC',
    });
    expect(await statusOf('POST', '/projects', { key: 'shop', name: 'Again' })).toBe(409);
    expect((await service.get('/projects/shop/releases')).items.map(({ key }) => key)).toEqual(['all']);
    await service.patch('/projects/shop', { name: 'Web shop', timeZone: 'Europe/Warsaw' });
    expect((await service.get('/projects')).items).toMatchObject([{ name: 'Web shop', timeZone: 'Europe/Warsaw' }]);
    await service.post('/projects/shop/imports', 'key,created\nA-1,2025-01-01');
    await service.delete('/projects/shop');
    expect(await statusOf('GET', '/projects/shop')).toBe(404);
    expect(await service.sql('SELECT FROM issues UNION ALL SELECT FROM import_rows')).toEqual([]);
  });

  it.each([
    [{ key: 'has space' }, 'key'],
    [{ key: 'a', name: 'nul\u0000' }, 'name'],
    [{ key: 'a', timeZone: 'Mars/Base' }, 'timeZone'],
    [{ name: 'no key' }, 'key'],
  ])('refuse %j with problem details that name the field', async (fields, path) => {
    const { status, headers, body } = await service.request('POST', '/projects', fields);
    expect([status, headers.get('content-type')]).toEqual([400, expect.stringContaining('application/problem+json')]);
    expect(body).toMatchObject({
      status: 400,
      title: 'Bad Request',
      errors: [{ path }],
      requestId: headers.get('x-request-id'),
    });
  });
});

describe('releases', () => {
  it('are created, edited and deleted, but for "all"', async () => {
    const project = await service.newProject();
    const created = await service.post(`${project}/releases`, {
      key: '2.0',
      scope: { versions: ['2.0'] },
      targetDate: '2027-03-01',
    });
    expect(created).toMatchObject({ name: '2.0', targetDate: '2027-03-01', archived: false });
    expect(created.gate.rules.length).toBeGreaterThan(0);
    expect(await statusOf('POST', `${project}/releases`, { key: '2.0' })).toBe(409);
    expect(await service.patch(`${project}/releases/2.0`, { targetDate: null })).toEqual({
      ...created,
      targetDate: null,
    });
    expect(await statusOf('PATCH', `${project}/releases/2.0`, { scope: { version: ['misspelt'] } })).toBe(400);
    expect(await statusOf('PATCH', `${project}/releases/all`, { scope: { labels: ['ui'] } })).toBe(400);
    expect(await statusOf('DELETE', `${project}/releases/all`)).toBe(409);
    await service.delete(`${project}/releases/2.0`);
    expect(await statusOf('GET', `${project}/releases/2.0/estimate`)).toBe(404);
  });
});

describe('sources', () => {
  it('show their secret once, and leave their issues behind', async () => {
    const project = await service.newProject();
    const { secret, ...source } = await service.newSource(project);
    expect(source).toMatchObject({
      webhookUrl: `https://faultcast.example/hooks/${source.id}`,
      health: { status: 'waiting' },
    });
    expect((await service.get(`${project}/sources`)).items).toEqual([source]);
    expect(JSON.stringify(await service.sql('SELECT * FROM sources'))).not.toContain(secret.slice(6));
    expect((await service.patch(`${project}/sources/${source.id}`, { name: 'Scripts' })).name).toBe('Scripts');
    expect(await statusOf('GET', `${await service.newProject()}/sources/${source.id}`)).toBe(404);

    const local = { secret, webhookUrl: `${service.url}/hooks/${source.id}` };
    await deliver(local, { key: 'A-1', createdAt: '2025-01-01' });
    await service.delete(`${project}/sources/${source.id}`);
    expect((await deliver(local, [])).status).toBe(404);
    expect((await service.get(`${project}/defects`)).total).toBe(1);
  });
});

describe('bad requests', () => {
  it.each([
    ['a body that is not JSON', '{"key":', 400, 'not JSON'],
    ['a body over the limit', JSON.stringify({ key: 'x'.repeat(1_100_000) }), 413, '1 MB'],
    ['deep nesting', `${'['.repeat(50_000)}${']'.repeat(50_000)}`, 400, 'nested'],
  ])('%s', async (_, body, status, words) => {
    expect((await service.request('POST', '/projects', body)).body).toMatchObject({
      status,
      detail: expect.stringContaining(words),
    });
  });

  it.each([
    ['/api/v1/nothing', 404],
    ['/api/v1/projects/%00', 400],
    ['/api/v1/projects/%E0%A4%A', 400],
  ])('the path %s', async (path, status) => {
    expect(
      (await send('GET', service.url + path, undefined, { authorization: `Bearer ${service.token}` })).body.status,
    ).toBe(status);
  });
});

it('deletes a project while its estimate is being stored', async () => {
  const project = await service.newProject();
  await service.freshEstimate(project);
  const held = await holdTable(embeddedUrl(service.dataDir), 'estimates');
  await service.post(`${project}/imports`, 'key,created\nA-1,2025-01-01');
  await held.someoneWaits();
  const deleting = service.request('DELETE', project);
  await held.someoneWaitsBehindThem();
  await held.release();
  expect((await deleting).status).toBe(204);
});

it('describes its routes from the schemas that validate them', async () => {
  const { openapi, paths } = (await send('GET', `${service.url}/openapi.json`)).body;
  expect(openapi).toBe('3.1.0');
  const { requestBody, responses, parameters } = paths['/api/v1/projects/{project}/sources'].post;
  expect(requestBody.content['application/json'].schema.properties.tracker.enum).toContain('azure-devops');
  expect(responses[201].content['application/json'].schema.required).toEqual(
    expect.arrayContaining(['id', 'webhookUrl', 'secret']),
  );
  expect(parameters).toMatchObject([{ name: 'project', in: 'path' }]);
  expect(paths['/api/v1/projects/{project}/defects'].get.parameters.map(({ name }) => name)).toContain('cursor');
  const [genericIssue] = paths['/hooks/{source}'].post.requestBody.content['application/json'].schema.anyOf;
  expect(genericIssue).toMatchObject({ required: ['createdAt'], properties: { createdAt: { type: 'string' } } });
});
