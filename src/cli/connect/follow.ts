import { setTimeout as sleep } from 'node:timers/promises';
import type { Sync } from '../../modules/sync/sync.schemas.js';
import type { ApiClient } from '../support/api-client.js';
import { printNote } from '../support/terminal.js';

const LOOK_EVERY_MS = 1000;

function describe({ state, progress, warning, error, nextRunAt }: Sync): string {
  if (state === 'waiting') return `${warning ?? error} Going on at ${new Date(nextRunAt).toLocaleTimeString()}.`;
  if (state === 'queued' || !progress) return 'Waiting for a worker.';
  return `${progress.fetched}${progress.total === null ? '' : ` of ${progress.total}`} issues so far.`;
}

/** Reports progress until the sync rests or fails, and gives it as it then stands. */
export async function followSync(client: ApiClient, path: string): Promise<Sync> {
  let said = '';
  for (;;) {
    await sleep(LOOK_EVERY_MS);
    const sync = await client.request<Sync>('GET', path);
    if (sync.state === 'idle' || sync.state === 'failed') return sync;
    const news = describe(sync);
    if (news !== said) printNote(news);
    said = news;
  }
}
