import ipaddr from 'ipaddr.js';
import { z } from 'zod';

const MAX_URL_LENGTH = 2000;

const REFUSED_RANGES = new Map([
  ['linkLocal', 'a link-local address'],
  ['unspecified', 'an unspecified address'],
  ['multicast', 'a multicast address'],
  ['broadcast', 'a broadcast address'],
]);

/** The cloud metadata services that are not link-local: Alibaba, Azure, Oracle, and AWS and Google over IPv6. */
const METADATA_BLOCKS = [
  '100.100.100.200/32',
  '168.63.129.16/32',
  '192.0.0.192/32',
  'fd00:ec2::/64',
  'fd20:ce::254/128',
];
const METADATA_HOSTS = ['metadata.google.internal', 'metadata.goog'];

type Address = ipaddr.IPv4 | ipaddr.IPv6;

function isIn(address: Address, block: string): boolean {
  const [start, bits] = ipaddr.parseCIDR(block);
  return address.kind() === start.kind() && address.match(start, bits);
}

/** An IPv6 address that wraps an IPv4 one (mapped, translated, NAT64, compatible or 6to4) leads where that one does. */
function unwrap(address: Address): Address {
  if (address.kind() === 'ipv4' || address.range() === 'loopback') return address;
  const bytes = address.toByteArray();
  if (isIn(address, '2002::/16')) return ipaddr.fromByteArray(bytes.slice(2, 6));
  const wraps = ['::ffff:0:0/96', '::ffff:0:0:0/96', '64:ff9b::/96', '::/96'].some((block) => isIn(address, block));
  return wraps ? ipaddr.fromByteArray(bytes.slice(12)) : address;
}

/** What makes an IP address off limits, or null. Loopback and private ones are allowed: self-hosted trackers live there. */
export function addressProblem(ip: string): string | null {
  const address = unwrap(ipaddr.parse(ip));
  if (METADATA_BLOCKS.some((block) => isIn(address, block))) return 'a cloud metadata address';
  return REFUSED_RANGES.get(address.range()) ?? null;
}

/** Why Faultcast will not call a URL, or null. A host name is checked again when it is resolved. */
export function urlProblem(text: string): string | null {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:')
    return 'expected a URL that starts with https:// or http://';
  if (url.username || url.password) return 'a URL may not hold a user name or password';
  const host = url.hostname.replace(/^\[|\]$|\.+$/g, '');
  if (METADATA_HOSTS.includes(host)) return `${host} is a cloud metadata service, which Faultcast does not call`;
  const problem = ipaddr.isValid(host) ? addressProblem(host) : null;
  return problem && `${host} is ${problem}, which Faultcast does not call`;
}

/** For a URL that is being saved, to be called later. */
export const outboundUrlSchema = z
  .string()
  .trim()
  .max(MAX_URL_LENGTH)
  .superRefine((url, context) => {
    const problem = urlProblem(url);
    if (problem) context.addIssue({ code: 'custom', message: problem });
  });
