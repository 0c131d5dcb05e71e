import { Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, type Repository } from 'typeorm';
import { Clock } from '../../platform/clock.js';
import { isUuid } from '../../platform/http/fields.js';
import { SecretBox } from '../../platform/secret-box.js';
import { newWebhookSecret } from '../../platform/webhook-secret.js';
import { ChannelEntity } from './channel.entity.js';
import type { NotificationEntity } from './notification.entity.js';
import type { ChannelEdit, NewChannel } from './notification.schemas.js';
import { Outbox } from './outbox.js';
import { Watcher } from './watcher.js';

const DEFAULT_SETTLE_MINUTES = 5;

@Injectable()
export class ChannelsService {
  private readonly channels: Repository<ChannelEntity>;

  constructor(
    private readonly watcher: Watcher,
    private readonly outbox: Outbox,
    private readonly secretBox: SecretBox,
    private readonly clock: Clock,
    database: DataSource,
  ) {
    this.channels = database.getRepository(ChannelEntity);
  }

  list(projectId: string): Promise<ChannelEntity[]> {
    return this.channels.find({ where: { projectId }, order: { createdAt: 'ASC' } });
  }

  async get(projectId: string, id: string): Promise<ChannelEntity> {
    const [channel] = isUuid(id) ? await this.channels.findBy({ id, projectId }) : [];
    if (!channel) throw new NotFoundException('There is no such channel.');
    return channel;
  }

  async create(
    projectId: string,
    fields: NewChannel,
    dashboardUrl: string,
  ): Promise<{ channel: ChannelEntity; secret: string }> {
    const { format, url, name = new URL(url).host, settleMinutes = DEFAULT_SETTLE_MINUTES } = fields;
    const secret = newWebhookSecret();
    const { id } = await this.channels.save({
      projectId,
      name,
      format,
      settleMinutes,
      ...this.addressOf(url),
      sealedSecret: this.secretBox.seal(secret),
      dashboardUrl,
      watched: {},
      createdAt: this.clock.date(),
    });
    const channel = await this.get(projectId, id);
    // Takes note of how things stand, so that a change in the next moment is not mistaken for the starting point.
    await this.watcher.look(channel);
    return { channel, secret };
  }

  async edit({ id, projectId }: ChannelEntity, { url, ...fields }: ChannelEdit): Promise<ChannelEntity> {
    const changes = { ...fields, ...(url !== undefined && this.addressOf(url)) };
    if (Object.keys(changes).length > 0) await this.channels.update(id, changes);
    return this.get(projectId, id);
  }

  async remove({ id }: ChannelEntity): Promise<void> {
    await this.channels.delete({ id });
  }

  test(channel: ChannelEntity): Promise<NotificationEntity> {
    const data = {
      headline: `${channel.project.name}: a test from Faultcast`,
      detail: 'Changes of verdict and failing sources will be announced here.',
    };
    return this.outbox.add(this.channels.manager, channel, channel.id, { type: 'channel.test', path: '/', data });
  }

  private addressOf(url: string): Pick<ChannelEntity, 'origin' | 'sealedUrl'> {
    return { origin: new URL(url).origin, sealedUrl: this.secretBox.seal(url) };
  }
}
