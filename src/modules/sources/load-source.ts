import { NotFoundException } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { queryPrepared } from '../../platform/database/prepared.js';
import { isUuid } from '../../platform/http/fields.js';
import { SourceEntity } from './source.entity.js';

/** Every webhook needs this, and a repository spends longer building the query than PostgreSQL does running it. */
export async function loadSource(manager: EntityManager, id: string, projectId?: string): Promise<SourceEntity> {
  const columns = manager.dataSource
    .getMetadata(SourceEntity)
    .columns.map(({ databaseName, propertyName }) => `${databaseName} AS "${propertyName}"`);
  const [source] = isUuid(id)
    ? await queryPrepared<SourceEntity>(manager, `SELECT ${columns.join()} FROM sources WHERE id = $1`, [id])
    : [];
  if (!source || (projectId && source.projectId !== projectId)) throw new NotFoundException('There is no such source.');
  return source;
}
