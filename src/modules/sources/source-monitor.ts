import { Injectable } from '@nestjs/common';
import { SECOND_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { storableText } from '../../platform/database/storable-text.js';
import { LiveEvents } from '../../platform/live-events.js';
import type { ProjectChange } from '../projects/project-changes.js';
import { markAllStale } from '../releases/staleness.js';
import { FAILURES_TO_FAIL, healthOf } from './health.js';
import { loadSource } from './load-source.js';
import { SourceEntity } from './source.entity.js';

export type SyncState = { state: 'backfilling' | 'succeeded' | 'off' } | { state: 'failed'; error: string };

const MAX_ERROR_LENGTH = 500;

function heard({ lastHeardAt, longestSilenceMs }: SourceEntity, now: number): Partial<SourceEntity> {
  const silenceMs = now - (lastHeardAt?.getTime() ?? now);
  // A burst of deliveries need not rewrite the row for each.
  if (lastHeardAt && silenceMs < SECOND_MS) return {};
  return { lastHeardAt: new Date(now), longestSilenceMs: Math.max(longestSilenceMs, silenceMs) };
}

/** Keeps what a source's health is judged by. A change of health moves the end of observation, so it calls for a refit. */
@Injectable()
export class SourceMonitor {
  constructor(
    private readonly liveEvents: LiveEvents,
    private readonly clock: Clock,
  ) {}

  /** `errors` has an entry for each delivery, in order: null for a good one. */
  recordDeliveries(change: ProjectChange, sourceId: string, errors: (string | null)[]): Promise<SourceEntity> {
    return this.update(change, sourceId, (source) => {
      const lastGood = errors.lastIndexOf(null);
      const failures = lastGood < 0 ? source.webhookFailures + errors.length : errors.length - 1 - lastGood;
      const error = errors.at(-1);
      return {
        ...(lastGood >= 0 && heard(source, this.clock.now())),
        webhookFailures: Math.min(failures, FAILURES_TO_FAIL),
        webhookError: error ? storableText(error, MAX_ERROR_LENGTH) : null,
      };
    });
  }

  async recordSync(change: ProjectChange, sourceId: string, sync: SyncState): Promise<void> {
    await this.update(change, sourceId, (source) => {
      if (sync.state === 'failed') return { syncError: storableText(sync.error, MAX_ERROR_LENGTH) };
      const contact = sync.state === 'succeeded' && { ...heard(source, this.clock.now()), backfilled: true };
      return { syncError: null, backfilling: sync.state === 'backfilling', ...contact };
    });
  }

  async update(
    change: ProjectChange,
    id: string,
    edit: (source: SourceEntity) => Partial<SourceEntity>,
  ): Promise<SourceEntity> {
    const { manager, project } = change;
    const source = await loadSource(manager, id);
    const fields = edit(source);
    if (Object.entries(fields).every(([name, value]) => source[name as keyof SourceEntity] === value)) return source;
    await manager.update(SourceEntity, id, fields);
    if (fields.lastHeardAt && !source.lastHeardAt) {
      const query = 'UPDATE projects SET listening_since = coalesce(listening_since, $2) WHERE id = $1';
      await manager.query(query, [project.id, fields.lastHeardAt]);
    }
    const now = this.clock.now();
    if (healthOf(source, now).status !== healthOf({ ...source, ...fields }, now).status) await markAllStale(change);
    await this.liveEvents.publish({ topic: 'source', projectId: project.id, id }, manager);
    return { ...source, ...fields };
  }
}
