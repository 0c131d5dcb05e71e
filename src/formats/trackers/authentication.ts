import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import type { Delivery } from './webhook.js';

/** Constant time. Comparing digests hides the length too. */
export function isSame(offered: string | undefined, expected: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return !!offered && timingSafeEqual(digest(offered), digest(expected));
}

/** Whether `signature` is the hexadecimal HMAC-SHA256 of the bytes, bare or after `sha256=`. */
export function isSigned(signature: string | undefined, bytes: Buffer, secret: string): boolean {
  const expected = createHmac('sha256', secret).update(bytes).digest('hex');
  return isSame(signature?.toLowerCase().replace(/^sha256=/, ''), expected);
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
