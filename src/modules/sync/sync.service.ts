import { randomUUID } from 'node:crypto';
import { Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { Clock } from '../../platform/clock.js';
import { SecretBox } from '../../platform/secret-box.js';
import { ProjectChanges } from '../projects/project-changes.js';
import { SourceMonitor } from '../sources/source-monitor.js';
import type { SourceEntity } from '../sources/source.entity.js';
import { addressOf } from './address.js';
import { PASS_REQUESTS, type PassRequest } from './pass.js';
import { SyncJob } from './sync-job.js';
import { SyncEntity } from './sync.entity.js';
import type { SyncRun, SyncSettings } from './sync.schemas.js';
import { SyncedIssues } from './synced-issues.js';

const DEFAULT_POLL_MINUTES = 10;
const NEVER_SYNCED = { progress: null, syncedAt: null, fullySyncedAt: null };

@Injectable()
export class SyncService {
  constructor(
    private readonly database: DataSource,
    private readonly changes: ProjectChanges,
    private readonly monitor: SourceMonitor,
    private readonly job: SyncJob,
    private readonly secretBox: SecretBox,
    private readonly clock: Clock,
  ) {}

  async get({ id }: SourceEntity, manager: EntityManager = this.database.manager): Promise<SyncEntity> {
    const sync = await manager.findOneBy(SyncEntity, { sourceId: id });
    if (!sync) throw new NotFoundException('This source has no sync. Set one up with PUT.');
    return sync;
  }

  async set(source: SourceEntity, settings: SyncSettings): Promise<SyncEntity> {
    const sourceId = source.id;
    const sync = await this.changes.make(source.projectId, async (change) => {
      const { manager } = change;
      const stored = await manager.findOneBy(SyncEntity, { sourceId });
      const address = addressOf(source.tracker, settings, stored);
      const pollMinutes = settings.pollMinutes ?? stored?.pollMinutes ?? DEFAULT_POLL_MINUTES;
      const { credential } = settings;
      const isSameProject = stored?.baseUrl === address.baseUrl && stored.remoteProject === address.remoteProject;
      const isSameAccess =
        credential === undefined && stored?.api === address.api && stored.userName === address.userName;
      if (isSameProject && isSameAccess)
        return manager.save(Object.assign(stored, { pollMinutes }, this.request(stored, 'poll')));

      const syncedIssues = new SyncedIssues(manager, sourceId);
      await (isSameProject ? syncedIssues.inherit() : syncedIssues.forgetAll());
      // Its history is in doubt until the new credential has listed it all, as a new project's is.
      await this.monitor.recordSync(change, sourceId, { state: 'backfilling' });
      const sealedCredential =
        credential === undefined ? stored?.sealedCredential : credential && this.secretBox.seal(credential);
      await manager.save(SyncEntity, {
        sourceId,
        ...address,
        sealedCredential,
        pollMinutes,
        turn: randomUUID(),
        state: 'queued',
        dueAt: this.clock.date(),
        requested: 'full',
        pass: null,
        failures: 0,
        error: null,
        warning: null,
        ...(!isSameProject && NEVER_SYNCED),
      });
      return this.get(source, manager);
    });
    this.job.request(sourceId);
    return sync;
  }

  async run(source: SourceEntity, { full, confirmDeletions }: SyncRun): Promise<SyncEntity> {
    const wanted = confirmDeletions ? 'confirmed' : full ? 'full' : 'poll';
    const sync = await this.changes.make(source.projectId, async ({ manager }) => {
      const stored = await this.get(source, manager);
      return manager.save(Object.assign(stored, this.request(stored, wanted)));
    });
    this.job.request(source.id);
    return sync;
  }

  /** The issues that it fetched stay. */
  async remove(source: SourceEntity): Promise<void> {
    await this.changes.make(source.projectId, async (change) => {
      await change.manager.remove(await this.get(source, change.manager));
      await new SyncedIssues(change.manager, source.id).forgetAll();
      await this.monitor.recordSync(change, source.id, { state: 'off' });
    });
  }

  /** A pass under way ends first, and a pause that the tracker asked for is kept. */
  private request({ state, requested }: SyncEntity, wanted: PassRequest): Partial<SyncEntity> {
    const strongest = PASS_REQUESTS.findLast((request) => request === wanted || request === requested);
    const isBusy = state === 'running' || state === 'waiting';
    return { requested: strongest, ...(!isBusy && { state: 'queued', dueAt: this.clock.date() }) };
  }
}
