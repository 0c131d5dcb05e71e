import { Injectable } from '@nestjs/common';
import { DataSource, type Repository } from 'typeorm';
import { HOUR_MS } from '../../core/time.js';
import { WEBHOOKS } from '../../formats/trackers/index.js';
import { Clock } from '../../platform/clock.js';
import { SecretBox } from '../../platform/secret-box.js';
import { newWebhookSecret } from '../../platform/webhook-secret.js';
import { ProjectChanges } from '../projects/project-changes.js';
import { markAllStale } from '../releases/staleness.js';
import { loadSource } from './load-source.js';
import { SourceMonitor } from './source-monitor.js';
import { SourceEntity } from './source.entity.js';
import type { NewSource, Rotation, SourceEdit } from './source.schemas.js';

export interface SourceAndSecret {
  source: SourceEntity;
  secret: string;
}

@Injectable()
export class SourcesService {
  private readonly sources: Repository<SourceEntity>;

  constructor(
    private readonly changes: ProjectChanges,
    private readonly monitor: SourceMonitor,
    private readonly secretBox: SecretBox,
    private readonly clock: Clock,
    database: DataSource,
  ) {
    this.sources = database.getRepository(SourceEntity);
  }

  list(projectId: string): Promise<SourceEntity[]> {
    return this.sources.find({ where: { projectId }, order: { createdAt: 'ASC' } });
  }

  get(id: string, projectId?: string): Promise<SourceEntity> {
    return loadSource(this.sources.manager, id, projectId);
  }

  /** The present one first. */
  acceptedSecrets({ sealedSecret, sealedOldSecret, oldSecretExpiresAt }: SourceEntity): string[] {
    const overlaps = sealedOldSecret && (oldSecretExpiresAt?.getTime() ?? 0) > this.clock.now();
    return (overlaps ? [sealedSecret, sealedOldSecret] : [sealedSecret]).map((sealed) => this.secretBox.open(sealed));
  }

  async create(projectId: string, { secret = newWebhookSecret(), ...fields }: NewSource): Promise<SourceAndSecret> {
    const name = fields.name ?? WEBHOOKS[fields.tracker].title;
    const source = this.sources.create({
      ...fields,
      name,
      projectId,
      sealedSecret: this.secretBox.seal(secret),
      createdAt: this.clock.date(),
    });
    await this.changes.make(projectId, ({ manager }) => manager.save(source));
    return { source: await this.get(source.id), secret };
  }

  edit({ id, projectId }: SourceEntity, fields: Partial<SourceEntity> & SourceEdit): Promise<SourceEntity> {
    return this.changes.make(projectId, (change) => this.monitor.update(change, id, () => fields));
  }

  async rotateSecret(
    source: SourceEntity,
    { secret = newWebhookSecret(), overlapHours }: Rotation,
  ): Promise<SourceAndSecret> {
    const rotated = await this.edit(source, {
      sealedSecret: this.secretBox.seal(secret),
      sealedOldSecret: overlapHours > 0 ? source.sealedSecret : null,
      oldSecretExpiresAt: new Date(this.clock.now() + overlapHours * HOUR_MS),
    });
    return { source: rotated, secret };
  }

  /** Its issues stay, and a new source for the same tracker takes them up. */
  async remove({ id, projectId }: SourceEntity): Promise<void> {
    await this.changes.make(projectId, async (change) => {
      await change.manager.delete(SourceEntity, { id });
      await change.manager.query('UPDATE issues SET source_id = NULL WHERE project_id = $1 AND source_id = $2', [
        projectId,
        id,
      ]);
      await change.manager.query(
        `UPDATE projects SET listening_since = NULL
         WHERE id = $1 AND NOT EXISTS (SELECT FROM sources WHERE project_id = $1 AND last_heard_at IS NOT NULL)`,
        [projectId],
      );
      await markAllStale(change);
    });
  }
}
