import { Body, Controller, Injectable, Req, type PipeTransform } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { isoOrNull, listOf, type List } from '../../platform/http/fields.js';
import { PublicUrl } from '../../platform/http/public-url.js';
import { Route } from '../../platform/http/route.js';
import { CurrentProject, FromPath, type PathParameters } from '../projects/current-project.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { ProjectsService } from '../projects/projects.service.js';
import type { ChannelEntity } from './channel.entity.js';
import { ChannelsService } from './channels.service.js';
import type { NotificationEntity } from './notification.entity.js';
import {
  channelEditSchema,
  channelSchema,
  channelWithSecretSchema,
  newChannelSchema,
  notificationSchema,
} from './notification.schemas.js';
import type { Channel, ChannelEdit, ChannelWithSecret, NewChannel, Notification } from './notification.schemas.js';
import { Outbox } from './outbox.js';

@Injectable()
class ChannelPipe implements PipeTransform {
  constructor(
    private readonly projects: ProjectsService,
    private readonly channels: ChannelsService,
  ) {}

  async transform({ project, channel }: PathParameters): Promise<ChannelEntity> {
    return this.channels.get((await this.projects.get(project)).id, channel);
  }
}

const CurrentChannel = (): ParameterDecorator => FromPath(ChannelPipe);

function present({ id, name, format, origin, settleMinutes, createdAt }: ChannelEntity): Channel {
  return { id, name, format, origin, settleMinutes, createdAt: createdAt.toISOString() };
}

function presentNotification({ id, event, status, attempts, nextAttemptAt, error }: NotificationEntity): Notification {
  return { id, event, status, attempts, nextAttemptAt: isoOrNull(nextAttemptAt), error };
}

@Controller('api/v1/projects/:project/channels')
export class ChannelsController {
  constructor(
    private readonly channels: ChannelsService,
    private readonly outbox: Outbox,
    private readonly publicUrl: PublicUrl,
  ) {}

  @Route('GET', '', { summary: 'List notification channels', needs: 'read', returns: listOf(channelSchema) })
  async list(@CurrentProject() project: ProjectEntity): Promise<List<Channel>> {
    return { items: (await this.channels.list(project.id)).map(present) };
  }

  @Route('POST', '', {
    summary: 'Add a notification channel',
    needs: 'admin',
    returns: channelWithSecretSchema,
    status: 201,
  })
  async create(
    @CurrentProject() project: ProjectEntity,
    @Body({ schema: newChannelSchema }) fields: NewChannel,
    @Req() request: FastifyRequest,
  ): Promise<ChannelWithSecret> {
    const { channel, secret } = await this.channels.create(project.id, fields, this.publicUrl.of(request));
    return { ...present(channel), secret };
  }

  @Route('PATCH', ':channel', { summary: 'Edit a notification channel', needs: 'admin', returns: channelSchema })
  async edit(
    @CurrentChannel() channel: ChannelEntity,
    @Body({ schema: channelEditSchema }) edit: ChannelEdit,
  ): Promise<Channel> {
    return present(await this.channels.edit(channel, edit));
  }

  @Route('DELETE', ':channel', { summary: 'Delete a notification channel', needs: 'admin' })
  remove(@CurrentChannel() channel: ChannelEntity): Promise<void> {
    return this.channels.remove(channel);
  }

  @Route('POST', ':channel/test', {
    summary: 'Queue a test message',
    needs: 'admin',
    returns: notificationSchema,
    status: 202,
  })
  async test(@CurrentChannel() channel: ChannelEntity): Promise<Notification> {
    return presentNotification(await this.channels.test(channel));
  }

  @Route('GET', ':channel/notifications', {
    summary: "List a channel's latest notifications",
    needs: 'read',
    returns: listOf(notificationSchema),
  })
  async notifications(@CurrentChannel() channel: ChannelEntity): Promise<List<Notification>> {
    return { items: (await this.outbox.latest(channel.id)).map(presentNotification) };
  }
}
