import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { MINUTE_MS, SECOND_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { Schedules } from '../../platform/schedules.js';
import { OverviewService } from '../readiness/overview.service.js';
import { ChannelEntity } from './channel.entity.js';
import { Outbox } from './outbox.js';
import { settle, type Watch } from './settling.js';
import { subjectsOf, type News } from './subjects.js';

const LOOK_EVERY_MS = 2 * SECOND_MS;

/** Looks rather than listens, because a source falls silent, and a change settles, by time alone. */
@Injectable()
export class Watcher {
  constructor(
    private readonly database: DataSource,
    private readonly overview: OverviewService,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    schedules: Schedules,
  ) {
    schedules.every(LOOK_EVERY_MS, 'look for news', async () => {
      for (const channel of await database.manager.find(ChannelEntity)) await this.look(channel);
    });
  }

  async look(channel: ChannelEntity): Promise<void> {
    const { projects } = await this.overview.read(channel.projectId);
    const watched: Record<string, Watch> = {};
    const news = new Map<string, News>();
    for (const subject of projects.flatMap(subjectsOf)) {
      const { id, state, assumed } = subject;
      const known = channel.watched[id] as Watch | undefined;
      if (state === null) {
        if (known) watched[id] = known;
        continue;
      }
      const watch = known ?? { announced: assumed ?? state };
      watched[id] = settle(watch, state, this.clock.now(), channel.settleMinutes * MINUTE_MS);
      if (watched[id].announced !== watch.announced) news.set(id, subject.newsSince(watch.announced));
    }
    if (!isDeepStrictEqual(watched, channel.watched)) await this.record(channel, watched, news);
  }

  /** Of several workers that saw the same change, only the first still finds the row as it was. */
  private async record(channel: ChannelEntity, watched: Record<string, Watch>, news: Map<string, News>): Promise<void> {
    await this.database.transaction(async (manager) => {
      const [, updated] = await manager.query<[unknown, number]>(
        'UPDATE channels SET watched = $3 WHERE id = $1 AND watched = $2',
        [channel.id, JSON.stringify(channel.watched), JSON.stringify(watched)],
      );
      if (updated === 0) return;
      for (const [subjectId, item] of news) await this.outbox.add(manager, channel, subjectId, item);
    });
  }
}
