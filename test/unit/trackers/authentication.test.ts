import { TRACKERS, WEBHOOKS } from '../../../src/formats/trackers/index.js';
import { aBug } from '../../support/trackers/bugs.js';
import { basic, hmac, payloadOf, signed } from '../../support/trackers/deliveries.js';

const SECRET = 'whsec_c2VjcmV0Ky86/+=';
const delivery = (headers, body = '{}') => ({ headers, body: Buffer.from(body) });

describe('published signature vectors', () => {
  const secret = "It's a Secret to Everybody";

  test('GitHub', () => {
    const headers = {
      'x-hub-signature-256': 'sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17',
    };
    expect(WEBHOOKS.github.isAuthentic(delivery(headers, 'Hello, World!'), secret)).toBe(true);
    expect(WEBHOOKS.github.isAuthentic(delivery(headers, 'Hello, World!\n'), secret)).toBe(false);
  });

  test('Jira', () => {
    const headers = { 'x-hub-signature': 'sha256=a4771c39fbe90f317c7824e83ddef3caae9cb3d976c214ace1f2937e133263c9' };
    expect(WEBHOOKS.jira.isAuthentic(delivery(headers, 'Hello World!'), secret)).toBe(true);
    expect(WEBHOOKS.jira.isAuthentic(delivery(headers, 'Hello World?'), secret)).toBe(false);
  });

  test("Standard Webhooks, GitLab's signing token", () => {
    const headers = {
      'webhook-id': 'msg_p5jXN8AQM9LWM0D4loKWxJek',
      'webhook-timestamp': '1614265330',
      'webhook-signature': 'v1,b2xkIGtleQ== v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=',
    };
    const check = (changes) =>
      WEBHOOKS.gitlab.isAuthentic(
        delivery({ ...headers, ...changes }, '{"test": 2432232314}'),
        'whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw',
      );
    expect(check({})).toBe(true);
    expect(check({ 'webhook-timestamp': '1614265331' })).toBe(false);
    expect(check({ 'webhook-id': 'another' })).toBe(false);
  });
});

describe.each(TRACKERS)('%s', (tracker) => {
  const webhook = WEBHOOKS[tracker];
  const sent = signed(tracker, payloadOf(tracker, 'created', aBug(1)), SECRET);

  test('takes its own secret and no other', () => {
    expect(webhook.isAuthentic(sent, SECRET)).toBe(true);
    expect(webhook.isAuthentic(sent, `${SECRET}x`)).toBe(false);
  });

  test('refuses missing, empty and odd credentials', () => {
    for (const value of [undefined, '', 'sha256=', 'Bearer ', 'Basic Og==', 'é']) {
      const headers = Object.fromEntries([...Object.keys(sent.headers), 'authorization'].map((name) => [name, value]));
      expect(webhook.isAuthentic({ ...sent, headers }, SECRET)).toBe(false);
    }
  });

  test('can be read again from its kept headers, which do not authenticate', () => {
    const kept = {
      ...sent,
      headers: Object.fromEntries(webhook.keptHeaders.map((name) => [name, sent.headers[name]])),
    };
    expect(webhook.read(kept)).toEqual(webhook.read(sent));
    expect(webhook.isAuthentic(kept, SECRET)).toBe(false);
  });
});

test.each([
  ['jira', { authorization: basic('jira', SECRET) }],
  ['azure-devops', { authorization: basic('', SECRET) }],
  ['azure-devops', { 'x-anything': SECRET }],
  ['bugzilla', { 'x-api-key': SECRET }],
  ['bugzilla', { authorization: `Bearer ${SECRET}` }],
  ['gitea', { 'x-forgejo-signature': hmac(SECRET, '{}') }],
  ['gitea', { 'x-gitea-signature': '', authorization: `Bearer ${SECRET}` }],
  ['generic', { authorization: `bearer ${SECRET}` }],
  ['generic', { 'x-faultcast-signature': `sha256=${hmac(SECRET, '{}').toUpperCase()}` }],
])('%s also takes %j', (tracker, headers) => {
  expect(WEBHOOKS[tracker].isAuthentic(delivery(headers), SECRET)).toBe(true);
});

describe('forms', () => {
  const json = JSON.stringify(payloadOf('github', 'created', aBug(1, { title: 'a+b & ü = 100%' })));
  const form = new URLSearchParams({ payload: json }).toString();
  const github = (signedText) => ({
    'x-github-event': 'issues',
    'x-hub-signature-256': `sha256=${hmac(SECRET, signedText)}`,
  });
  const gitea = { 'x-gitea-event': 'issues', 'x-gitea-signature': hmac(SECRET, json) };

  test.each([
    ['github', 'signs the encoded body', delivery(github(form), form)],
    ['gitea', 'signs the decoded JSON', delivery(gitea, form)],
  ])('%s %s', (tracker, _, sent) => {
    expect(WEBHOOKS[tracker].isAuthentic(sent, SECRET)).toBe(true);
    expect(WEBHOOKS[tracker].read(sent).events[0].issue.title).toBe('a+b & ü = 100%');
  });
});
