import { text } from 'node:stream/consumers';
import { callOut, sameOriginUrl } from '../../../src/platform/outbound/call-out.js';
import { serveOnLoopback } from '../../support/loopback.js';

let origin;
let elsewhere;
let callsElsewhere = 0;

beforeAll(async () => {
  elsewhere = await serveOnLoopback((_, response) => response.end(String(++callsElsewhere)));
  origin = await serveOnLoopback(async (request, response) => {
    const redirect = (status, location) => response.writeHead(status, { location }).end();
    const routes = {
      '/echo': async () => response.end(`${request.method} ${request.headers.authorization} ${await text(request)}`),
      '/teapot': () => response.writeHead(418, { 'X-Twice': ['a', 'b'] }).end(),
      '/moved': () => redirect(301, '/echo'),
      '/moved-for-post': () => redirect(308, '/echo'),
      '/away': () => redirect(307, elsewhere),
      '/loop': () => redirect(302, '/loop'),
      '/large': () => response.end('x'.repeat(5000)),
      '/stall': () => response.write('never ends'),
      '/hang-up': () => request.socket.destroy(),
    };
    await routes[request.url]();
  });
});

const headers = { authorization: 'secret' };

test('any status is an answer', async () => {
  expect(await callOut({ url: `${origin}/teapot` })).toMatchObject({ status: 418, headers: { 'x-twice': 'a, b' } });
});

test('a host name that resolves to loopback is called', async () => {
  expect((await callOut({ url: `${origin.replace('127.0.0.1', 'localhost')}/echo` })).status).toBe(200);
});

test('a redirect within the origin keeps the credentials', async () => {
  expect(String((await callOut({ url: `${origin}/moved`, headers })).body)).toBe('GET secret ');
});

test('a POST follows only the redirects that keep it a POST', async () => {
  const post = (path) => callOut({ url: origin + path, method: 'POST', headers, body: 'news' });
  expect(String((await post('/moved-for-post')).body)).toBe('POST secret news');
  expect((await post('/moved')).status).toBe(301);
});

test('a redirect to another origin is not followed', async () => {
  await expect(callOut({ url: `${origin}/away`, headers })).rejects.toThrow(`points on to ${elsewhere}`);
  expect(callsElsewhere).toBe(0);
});

test.each([
  'http://a.example/x',
  'https://a.example:8443/x',
  '//b.example/x',
  'https://a.example@b.example/',
  'http://',
])('the link %s leaves https://a.example', (link) => {
  expect(() => sameOriginUrl(link, 'https://a.example/issues')).toThrow('another origin');
});

test.each([
  ['/loop', {}, 'redirected more than 5 times', false],
  ['/large', { maxBytes: 1000 }, 'more than 1000 bytes', false],
  ['/stall', { timeoutMs: 200 }, 'did not answer within 0.2 s', true],
  ['/hang-up', {}, 'Cannot reach', true],
])('%s fails, and the message leaves the path out', async (path, options, reason, transient) => {
  const error = await callOut({ url: origin + path, ...options }).catch((thrown) => thrown);
  expect(error).toMatchObject({ name: 'OutboundError', message: expect.stringContaining(reason), transient });
  expect(error.message).not.toContain(path);
});

test('the URL is checked again when it is called', async () => {
  await expect(callOut({ url: origin.replace('//', '//me:secret@') })).rejects.toThrow('The URL is refused');
});
