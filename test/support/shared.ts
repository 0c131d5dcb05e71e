import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const SHARED = resolve(__dirname, '../../../shared');

/** A path in the reference data, which belongs to others and lives beside the checkout. */
export function sharedPath(...parts: string[]) {
  if (!existsSync(SHARED)) throw new Error(`These tests read the reference data, and ${SHARED} is missing.`);
  return join(SHARED, ...parts);
}
