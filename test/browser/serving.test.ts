import { send } from '../support/api.js';
import { startService } from '../support/service.js';

let service;
beforeAll(async () => {
  service = await startService();
});

const get = (path, headers?) => send('GET', service.url + path, undefined, headers);

test.each(['/', '/projects/shop/releases/2.4.1', '/reports/new'])(
  '%s is the page, under a strict policy',
  async (path) => {
    const { status, headers, body } = await get(path);
    expect(status).toBe(200);
    expect(body).toContain('<div id="root">');
    expect(headers.get('cache-control')).toBe('no-cache');
    expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(headers.get('content-security-policy')).not.toMatch(/unsafe|\*|http|data:/);
  },
);

test.each(['/api', '/api/v1/nothing', '/hooks/nothing', '/assets/nothing.js'])('%s is a problem', async (path) => {
  const { status, headers } = await get(path);
  expect(status).toBe(404);
  expect(headers.get('content-type')).toContain('application/problem+json');
});

test.each(['br', 'gzip', 'identity'])('a script is served as %s, to be kept for good', async (encoding) => {
  const [script] = /\/assets\/[\w-]+\.js/.exec((await get('/')).body);
  const { headers, body } = await get(script, { 'accept-encoding': encoding });
  expect(headers.get('content-encoding') ?? 'identity').toBe(encoding);
  expect(headers.get('cache-control')).toBe('public, max-age=31536000, immutable');
  expect(body).toContain('Faultcast');
});
