import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, LessThanOrEqual } from 'typeorm';
import type { IssueEvent } from '../../core/defects/issue.js';
import { MINUTE_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { storableText } from '../../platform/database/storable-text.js';
import { LiveEvents } from '../../platform/live-events.js';
import { EventEdits } from '../issues/event-edits.js';
import { storableEvent } from '../issues/storable-snapshot.js';
import { ProjectChanges, type ProjectChange } from '../projects/project-changes.js';
import { SourceMonitor } from '../sources/source-monitor.js';
import { SourceEntity } from '../sources/source.entity.js';
import { newPass, warningOf, type Pass } from './pass.js';
import { setbackOf, type Fault } from './setback.js';
import { UnconfirmedDeletions } from './sync-error.js';
import { SyncEntity } from './sync.entity.js';
import { SyncedIssues } from './synced-issues.js';

const MAX_MESSAGE_LENGTH = 500;

/** One job's hold on a sync. */
export interface Turn {
  source: SourceEntity;
  sync: SyncEntity;
  pass: Pass;
}

/** The sync was changed or removed, or another worker has taken it over. */
export class TurnOver extends Error {}

type Edit = (change: ProjectChange, sync: SyncEntity) => Promise<Partial<SyncEntity>>;

/** Everything that a sync job writes. Each write is one transaction, under the project's lock. */
@Injectable()
export class SyncStore {
  constructor(
    private readonly database: DataSource,
    private readonly changes: ProjectChanges,
    private readonly monitor: SourceMonitor,
    private readonly liveEvents: LiveEvents,
    private readonly clock: Clock,
  ) {}

  async dueSourceIds(): Promise<string[]> {
    const due = await this.database.manager.find(SyncEntity, { select: { sourceId: true }, where: this.isDue() });
    return due.map(({ sourceId }) => sourceId);
  }

  /** Goes on with the stored pass, or starts one. Null if nothing is due. */
  async takeTurn(sourceId: string): Promise<Turn | null> {
    const source = await this.database.manager.findOneBy(SourceEntity, { id: sourceId });
    if (!source) return null;
    return this.changes.make(source.projectId, async ({ manager }) => {
      const sync = await manager.findOneBy(SyncEntity, { sourceId, ...this.isDue() });
      if (!sync) return null;
      if (!sync.pass) {
        sync.pass = newPass(sync, this.clock.now());
        sync.progress = sync.pass.progress;
        sync.requested = null;
        // A full pass is owed until one has ended well: a mere poll must not clear its error.
        if (sync.pass.since === null) sync.fullySyncedAt = null;
      }
      await manager.save(Object.assign(sync, { turn: randomUUID(), state: 'running' }));
      return { source, sync, pass: sync.pass };
    });
  }

  syncedIssues({ source }: Turn): SyncedIssues {
    return new SyncedIssues(this.database.manager, source.id);
  }

  /** Stores the events that `work` gives together with the pass as it then stands. */
  async advance(turn: Turn, pass: Pass, work: (issues: SyncedIssues) => Promise<IssueEvent[]>): Promise<void> {
    const { source } = turn;
    await this.write(turn, async (change) => {
      const events = (await work(new SyncedIssues(change.manager, source.id))).map(storableEvent);
      const edits = await EventEdits.prepare(change, source, events);
      for (const event of events) edits.apply(event, this.clock.now());
      await edits.save();
      return { pass, progress: pass.progress, failures: 0, warning: null };
    });
    turn.pass = pass;
  }

  finish(turn: Turn): Promise<void> {
    const { pass } = turn;
    const warning = warningOf(pass);
    return this.write(turn, async (change, { sourceId, requested, pollMinutes }) => {
      await this.monitor.recordSync(change, sourceId, { state: 'succeeded' });
      return {
        state: requested ? 'queued' : 'idle',
        dueAt: new Date(this.clock.now() + (requested ? 0 : pollMinutes * MINUTE_MS)),
        pass: null,
        failures: 0,
        error: null,
        warning: warning && storableText(warning, MAX_MESSAGE_LENGTH),
        syncedAt: new Date(pass.startedAt),
        ...(pass.since === null && { fullySyncedAt: new Date(pass.startedAt) }),
      };
    });
  }

  setBack(turn: Turn, fault: Fault): Promise<void> {
    const reason = storableText(fault.message, MAX_MESSAGE_LENGTH);
    return this.write(turn, async (change, sync) => {
      const failures = sync.failures + 1;
      const { state, isError, waitMs, keepsPass } = setbackOf(fault, failures, sync.pollMinutes * MINUTE_MS);
      if (isError) await this.monitor.recordSync(change, sync.sourceId, { state: 'failed', error: reason });
      const wasAskedAgain = state === 'failed' && !keepsPass && sync.requested !== null;
      return {
        state: wasAskedAgain ? 'queued' : state,
        dueAt: new Date(this.clock.now() + (wasAskedAgain ? 0 : waitMs)),
        failures,
        ...(isError ? { error: reason, warning: null } : { warning: reason }),
        ...(!keepsPass && { pass: null }),
        ...(fault instanceof UnconfirmedDeletions && {
          progress: { ...turn.pass.progress, unconfirmedDeletions: fault.missing },
        }),
      };
    });
  }

  private isDue(): object {
    return { dueAt: LessThanOrEqual(this.clock.date()) };
  }

  private write({ source, sync: { turn } }: Turn, edit: Edit): Promise<void> {
    return this.changes.make(source.projectId, async (change) => {
      const { manager } = change;
      const sync = await manager.findOneBy(SyncEntity, { sourceId: source.id, turn });
      if (!sync) throw new TurnOver();
      await manager.update(SyncEntity, source.id, await edit(change, sync));
      await this.liveEvents.publish({ topic: 'source', projectId: source.projectId, id: source.id }, manager);
    });
  }
}
