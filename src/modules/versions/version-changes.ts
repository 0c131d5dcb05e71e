// Which versions' defects have changed, so that a process which has read a project need read only those again.
import type { EntityManager } from 'typeorm';
import { queryPrepared } from '../../platform/database/prepared.js';
import type { ProjectChange } from '../projects/project-changes.js';

/** A key that no version has. */
export const EVERY_VERSION = '';

const NOTE = `
  INSERT INTO version_changes (project_id, key, revision) SELECT $1, unnest($2::text[]), $3
  ON CONFLICT (project_id, key) DO UPDATE SET revision = $3`;

export async function noteChangedVersions({ manager, project }: ProjectChange, keys: string[]): Promise<void> {
  if (keys.length > 0) await queryPrepared(manager, NOTE, [project.id, [...new Set(keys)], project.revision]);
}

export function versionChangesAfter(
  manager: EntityManager,
  projectId: string,
  revision: number,
): Promise<{ key: string; revision: number }[]> {
  const sql = 'SELECT key, revision FROM version_changes WHERE project_id = $1 AND revision > $2';
  return manager.query(sql, [projectId, revision]);
}
