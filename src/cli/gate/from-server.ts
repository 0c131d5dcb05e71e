import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '../../core/time.js';
import type { ReleaseReadiness } from '../../modules/readiness/readiness.schemas.js';
import { apiPath, type ApiClient } from '../support/api-client.js';
import { printNote } from '../support/terminal.js';

const POLL_MS = 500;
const REQUEST_TIMEOUT_MS = 30 * SECOND_MS;

/** When the wait runs out, the answer stands as the server gave it: a stale one is never `ready`. */
export async function readinessFromServer(
  client: ApiClient,
  { project, release, wait }: { project: string; release: string; wait: number },
): Promise<ReleaseReadiness> {
  const path = apiPath`/projects/${project}/releases/${release}/readiness`;
  const read = (): Promise<ReleaseReadiness> => client.request('GET', path, undefined, REQUEST_TIMEOUT_MS);
  const deadline = performance.now() + wait * SECOND_MS;
  let readiness = await read();
  if (readiness.stale && wait > 0) printNote(`Waiting up to ${wait} s for a fresh estimate.`);
  while (readiness.stale && performance.now() < deadline) {
    await sleep(POLL_MS);
    readiness = await read();
  }
  for (const { message } of readiness.warnings) printNote(`Warning: ${message}`);
  return readiness;
}
