import { Injectable } from '@nestjs/common';
import { DataSource, LessThan, LessThanOrEqual, Not, type EntityManager, type Repository } from 'typeorm';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { Jobs } from '../../platform/queue/jobs.js';
import { Schedules } from '../../platform/schedules.js';
import { SecretBox } from '../../platform/secret-box.js';
import { Settings } from '../../platform/settings.js';
import { ChannelEntity } from './channel.entity.js';
import { NotificationEntity } from './notification.entity.js';
import { post } from './post.js';
import type { News } from './subjects.js';

const RETRY_AFTER_MS = [5 * SECOND_MS, MINUTE_MS, 5 * MINUTE_MS, 30 * MINUTE_MS, 2 * HOUR_MS, 8 * HOUR_MS, DAY_MS];
const LISTED = 50;

/** Notifications wait in the database until they are delivered, so that a restart loses none. */
@Injectable()
export class Outbox {
  private readonly notifications: Repository<NotificationEntity>;

  constructor(
    private readonly secretBox: SecretBox,
    private readonly settings: Settings,
    private readonly clock: Clock,
    database: DataSource,
    jobs: Jobs,
    schedules: Schedules,
  ) {
    this.notifications = database.getRepository(NotificationEntity);
    // A job is a channel, so that its messages go out in order and a slow receiver holds up no other.
    const queue = jobs.define({ name: 'notify', concurrency: 4, run: (channelId) => this.sendDue(channelId) });
    schedules.every(SECOND_MS, 'send notifications', async () => {
      const due = await this.notifications.find({ where: this.due(), select: { channelId: true } });
      for (const { channelId } of due) queue.request(channelId);
    });
    schedules.every(HOUR_MS, 'forget old notifications', () => {
      const createdAt = LessThan(new Date(clock.now() - settings.retentionDays * DAY_MS));
      return this.notifications.delete({ createdAt, status: Not('pending' as const) });
    });
  }

  /** It replaces any undelivered news of the same subject, which would be untrue by the time it arrived. */
  async add(
    manager: EntityManager,
    channel: ChannelEntity,
    subjectId: string,
    news: News,
  ): Promise<NotificationEntity> {
    const pending = { channelId: channel.id, subjectId, status: 'pending' as const };
    await manager.update(NotificationEntity, pending, { status: 'superseded', nextAttemptAt: null });
    const now = this.clock.date();
    const { key, name } = channel.project;
    const url = `${this.settings.publicUrl ?? channel.dashboardUrl}${news.path}`;
    const event = {
      type: news.type,
      timestamp: now.toISOString(),
      data: { ...news.data, project: { key, name }, url },
    };
    return manager.save(manager.create(NotificationEntity, { ...pending, event, nextAttemptAt: now, createdAt: now }));
  }

  latest(channelId: string): Promise<NotificationEntity[]> {
    return this.notifications.find({ where: { channelId }, order: { position: 'DESC' }, take: LISTED });
  }

  private due(): { status: 'pending'; nextAttemptAt: ReturnType<typeof LessThanOrEqual<Date>> } {
    return { status: 'pending', nextAttemptAt: LessThanOrEqual(this.clock.date()) };
  }

  private async sendDue(channelId: string): Promise<void> {
    const [channel] = await this.notifications.manager.findBy(ChannelEntity, { id: channelId });
    if (!channel) return;
    const [url, secret] = [channel.sealedUrl, channel.sealedSecret].map((sealed) => this.secretBox.open(sealed));
    const next = (): Promise<NotificationEntity | null> =>
      this.notifications.findOne({ where: { channelId, ...this.due() }, order: { position: 'ASC' } });
    for (let notification = await next(); notification; notification = await next()) {
      const { id, attempts } = notification;
      const failure = await post({ url, secret, format: channel.format }, notification, this.clock.date());
      const delay = failure?.transient ? RETRY_AFTER_MS.at(attempts) : undefined;
      const outcome =
        delay === undefined
          ? { status: failure ? ('failed' as const) : ('delivered' as const), nextAttemptAt: null }
          : { nextAttemptAt: new Date(this.clock.now() + delay) };
      const attempt = { ...outcome, attempts: attempts + 1, error: failure?.message ?? null };
      await this.notifications.update({ id, status: 'pending' }, attempt);
    }
  }
}
