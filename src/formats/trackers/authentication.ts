import { createHmac, hash, timingSafeEqual } from 'node:crypto';
import type { Delivery } from './webhook.js';

/** Constant time. Comparing digests hides the length too. */
export function isSame(offered: string | undefined, expected: string): boolean {
  return !!offered && timingSafeEqual(hash('sha256', offered, 'buffer'), hash('sha256', expected, 'buffer'));
}

/** Whether `signature` is the hexadecimal HMAC-SHA256 of the bytes, bare or after `sha256=`. */
export function isSigned(signature: string | undefined, bytes: Buffer, secret: string): boolean {
  const offered = /^(?:sha256=)?([\da-f]{64})$/i.exec(signature ?? '')?.[1];
  return !!offered && timingSafeEqual(Buffer.from(offered, 'hex'), createHmac('sha256', secret).update(bytes).digest());
}

/** Whether the Authorization header holds the secret, as a bearer token or a Basic password. */
export function isAuthorized({ headers }: Delivery, secret: string): boolean {
  const [, scheme = '', value = ''] = /^(bearer|basic) +(.+)$/i.exec(headers.authorization ?? '') ?? [];
  if (scheme.toLowerCase() === 'bearer') return isSame(value, secret);
  const userAndPassword = Buffer.from(value, 'base64').toString();
  return isSame(userAndPassword.slice(userAndPassword.indexOf(':') + 1), secret);
}

/** For trackers that cannot sign, and send a fixed header under a name that the user chooses. */
export function carriesSecret(delivery: Delivery, secret: string): boolean {
  return isAuthorized(delivery, secret) || Object.values(delivery.headers).some((value) => isSame(value, secret));
}
