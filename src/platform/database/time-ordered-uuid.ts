import { randomUUID } from 'node:crypto';

/** A version 7 UUID. Random ids would scatter a batch over all of each index on them, however large it has grown. */
export function timeOrderedUuid(): string {
  const time = Date.now().toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}
