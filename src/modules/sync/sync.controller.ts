import { Body, Controller } from '@nestjs/common';
import { isoOrNull } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import { CurrentSource, SOURCE_PATH } from '../sources/current-source.js';
import type { SourceEntity } from '../sources/source.entity.js';
import type { SyncEntity } from './sync.entity.js';
import {
  syncRunSchema,
  syncSchema,
  syncSettingsSchema,
  type Sync,
  type SyncRun,
  type SyncSettings,
} from './sync.schemas.js';
import { SyncService } from './sync.service.js';

function present(sync: SyncEntity): Sync {
  const { api, baseUrl, remoteProject, pollMinutes, state, progress, error, warning } = sync;
  return {
    api,
    baseUrl,
    remoteProject,
    user: sync.userName,
    hasCredential: sync.sealedCredential !== null,
    pollMinutes,
    state,
    progress,
    error,
    warning,
    syncedAt: isoOrNull(sync.syncedAt),
    nextRunAt: sync.dueAt.toISOString(),
  };
}

@Controller(`${SOURCE_PATH}/sync`)
export class SyncController {
  constructor(private readonly syncs: SyncService) {}

  @Route('PUT', '', { summary: "Set up a source's sync, and start it", needs: 'admin', returns: syncSchema })
  async set(
    @CurrentSource() source: SourceEntity,
    @Body({ schema: syncSettingsSchema }) settings: SyncSettings,
  ): Promise<Sync> {
    return present(await this.syncs.set(source, settings));
  }

  @Route('GET', '', { summary: "Read a source's sync and its progress", needs: 'read', returns: syncSchema })
  async read(@CurrentSource() source: SourceEntity): Promise<Sync> {
    return present(await this.syncs.get(source));
  }

  @Route('POST', 'run', { summary: 'Sync now', needs: 'write', returns: syncSchema, status: 202 })
  async run(@CurrentSource() source: SourceEntity, @Body({ schema: syncRunSchema }) run: SyncRun): Promise<Sync> {
    return present(await this.syncs.run(source, run));
  }

  @Route('DELETE', '', { summary: "Remove a source's sync and its credential; the issues stay", needs: 'admin' })
  remove(@CurrentSource() source: SourceEntity): Promise<void> {
    return this.syncs.remove(source);
  }
}
