import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { SECOND_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { Logger } from '../../platform/logger.js';
import { OutboundError } from '../../platform/outbound/call-out.js';
import type { JobQueue } from '../../platform/queue/job-queue.js';
import { Jobs } from '../../platform/queue/jobs.js';
import { Schedules } from '../../platform/schedules.js';
import { SecretBox } from '../../platform/secret-box.js';
import { APIS } from './apis/index.js';
import type { RemoteProject } from './apis/tracker-api.js';
import { afterListing, afterPage } from './pass.js';
import type { Fault } from './setback.js';
import { RateLimited, SyncError } from './sync-error.js';
import { SyncStore, TurnOver, type Turn } from './sync-store.js';

const LOOK_FOR_DUE_MS = 2 * SECOND_MS;
/** A long backfill then goes to the back of the queue, so that it keeps no other source waiting. */
const TURN_MS = 60 * SECOND_MS;

/** Works on a source's pass until it ends, fails or must wait. A wait is a due time in the row, and holds no worker. */
@Injectable()
export class SyncJob implements OnModuleDestroy {
  private readonly queue: JobQueue;
  private readonly stopped = new AbortController();

  constructor(
    private readonly store: SyncStore,
    private readonly secretBox: SecretBox,
    private readonly clock: Clock,
    private readonly logger: Logger,
    jobs: Jobs,
    schedules: Schedules,
  ) {
    this.queue = jobs.define({ name: 'sync', concurrency: 4, run: (sourceId) => this.run(sourceId) });
    schedules.every(LOOK_FOR_DUE_MS, 'start due syncs', async () => {
      for (const sourceId of await store.dueSourceIds()) this.request(sourceId);
    });
  }

  request(sourceId: string): void {
    this.queue.request(sourceId);
  }

  onModuleDestroy(): void {
    this.stopped.abort();
  }

  private async run(sourceId: string): Promise<void> {
    const turn = await this.store.takeTurn(sourceId);
    if (!turn) return;
    try {
      await this.work(turn).catch(async (error: unknown) => {
        if (error instanceof TurnOver || this.stopped.signal.aborted) return;
        await this.store.setBack(turn, this.faultOf(error, sourceId));
      });
    } catch (error) {
      if (!(error instanceof TurnOver)) throw error;
    }
  }

  private async work(turn: Turn): Promise<void> {
    const { api, baseUrl, remoteProject, userName: user, sealedCredential } = turn.sync;
    const credential = sealedCredential && this.secretBox.open(sealedCredential);
    const remote = await APIS[api].open({ baseUrl, remoteProject, user, credential, signal: this.stopped.signal });
    const end = this.clock.now() + TURN_MS;
    while (turn.pass.stage !== 'done') {
      if (this.clock.now() > end) return this.request(turn.source.id);
      if (turn.pass.stage === 'listing') await this.storePage(turn, remote);
      else if (turn.pass.stage === 'listed') await this.weighLoss(turn, remote);
      else await this.checkNextMissing(turn, remote);
    }
    await this.store.finish(turn);
  }

  private async storePage(turn: Turn, remote: RemoteProject): Promise<void> {
    const { id, since, cursor } = turn.pass;
    const page = await remote.page(since, cursor);
    await this.store.advance(turn, afterPage(turn.pass, page), (issues) =>
      issues.sight(page.events, 'listed', id, this.clock.now()),
    );
  }

  private async weighLoss(turn: Turn, { keyPrefix }: RemoteProject): Promise<void> {
    if (keyPrefix)
      await this.store.advance(turn, turn.pass, async (issues) => {
        await issues.adopt(turn.source.projectId, keyPrefix);
        return [];
      });
    turn.pass = afterListing(turn.pass, await this.store.syncedIssues(turn).countNewlyMissing(turn.pass.id));
  }

  /** A listing can skip a row, so nothing is deleted until the tracker has said of that very issue that it is gone. */
  private async checkNextMissing(turn: Turn, remote: RemoteProject): Promise<void> {
    const { pass } = turn;
    const missing = await this.store.syncedIssues(turn).nextMissing(pass.id);
    if (!missing) {
      turn.pass = { ...pass, stage: 'done' };
      return;
    }
    const found = await remote.find(missing);
    const at = this.clock.now();
    const isGone = found === 'gone' && (missing.standing !== 'inherited' || pass.deletionsConfirmed);
    const progress = { ...pass.progress, deleted: pass.progress.deleted + Number(isGone) };
    await this.store.advance(turn, { ...pass, progress }, async (issues) => {
      const { externalId, createdAt } = missing;
      await (isGone ? issues.markGone(missing) : issues.forget(missing));
      if (isGone) return [{ action: 'deleted', at, issue: { externalId, createdAt, categorised: false } }];
      return typeof found === 'string' ? [] : issues.sight([found], 'unlisted', pass.id, at);
    });
  }

  private faultOf(error: unknown, sourceId: string): Fault {
    if (error instanceof RateLimited) return error;
    this.logger.warn('a sync failed', { sourceId, error });
    if (error instanceof SyncError || error instanceof OutboundError) return error;
    return { message: "Faultcast met a fault of its own; the service's log has more.", transient: true };
  }
}
