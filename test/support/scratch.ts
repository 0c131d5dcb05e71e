import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder that is removed when the test file ends. */
export const scratchRoot = mkdtempSync(join(tmpdir(), 'faultcast-test-'));

// Under root, PostgreSQL runs as another user, who must be able to pass through.
chmodSync(scratchRoot, 0o711);

const cleanUps: (() => unknown)[] = [];

/** Runs, last registered first, before the folder goes. */
export function onCleanUp(cleanUp: () => unknown) {
  cleanUps.unshift(cleanUp);
}

afterAll(async () => {
  for (const cleanUp of cleanUps) await cleanUp();
  rmSync(scratchRoot, { recursive: true, force: true });
});
