import { addressProblem, outboundUrlSchema, urlProblem } from '../../../src/platform/outbound/address.js';

// These only classify text: nothing here opens a connection.

test.each([
  ['169.254.169.254', 'link-local'],
  ['169.254.0.1', 'link-local'],
  ['fe80::1', 'link-local'],
  ['fe80::1%eth0', 'link-local'],
  ['::ffff:169.254.169.254', 'link-local'],
  ['::ffff:a9fe:a9fe', 'link-local'],
  ['::ffff:0:a9fe:a9fe', 'link-local'],
  ['::a9fe:a9fe', 'link-local'],
  ['64:ff9b::a9fe:a9fe', 'link-local'],
  ['2002:a9fe:a9fe::', 'link-local'],
  ['100.100.100.200', 'metadata'],
  ['::ffff:100.100.100.200', 'metadata'],
  ['168.63.129.16', 'metadata'],
  ['192.0.0.192', 'metadata'],
  ['fd00:ec2::254', 'metadata'],
  ['fd20:ce::254', 'metadata'],
  ['0.0.0.0', 'unspecified'],
  ['0.1.2.3', 'unspecified'],
  ['::', 'unspecified'],
  ['::ffff:0.0.0.0', 'unspecified'],
  ['224.0.0.1', 'multicast'],
  ['ff02::1', 'multicast'],
  ['255.255.255.255', 'broadcast'],
])('%s is refused as %s', (ip, kind) => {
  expect(addressProblem(ip)).toContain(kind);
});

test.each(['127.0.0.1', '::1', '::ffff:127.0.0.1', '10.1.2.3', '192.168.0.9', '100.64.0.1', 'fd12::1', '203.0.113.7'])(
  '%s is allowed',
  (ip) => {
    expect(addressProblem(ip)).toBeNull();
  },
);

test.each([
  ['http://169.254.169.254/latest', 'link-local'],
  ['http://2852039166/', 'link-local'],
  ['http://0xa9.0xfe.0xa9.0xfe/', 'link-local'],
  ['http://169.254.169.254./', 'link-local'],
  ['http://[::ffff:169.254.169.254]:8080/', 'link-local'],
  ['http://0/', 'unspecified'],
  ['http://Metadata.Google.Internal./', 'metadata'],
  ['https://me:token@jira.example.com', 'user name or password'],
  ['file:///etc/hosts', 'https://'],
  ['jira.example.com', 'https://'],
  ['', 'https://'],
])('the URL %j is refused', (url, reason) => {
  expect(urlProblem(url)).toContain(reason);
  expect(outboundUrlSchema.safeParse(url).error.issues[0].message).toContain(reason);
});

test.each(['https://jira.example.com/jira', 'http://localhost:8080', 'http://[::1]/', 'http://10.0.0.5/bugzilla'])(
  'the URL %s is allowed',
  (url) => {
    expect(outboundUrlSchema.parse(` ${url}\n`)).toBe(url);
  },
);
