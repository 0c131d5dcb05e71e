import { selectorOf, selects } from '../../core/defects/scope.js';
import { queryPrepared } from '../../platform/database/prepared.js';
import { together } from '../../platform/database/together.js';
import type { ProjectChange } from '../projects/project-changes.js';
import { EVERY_VERSION, noteChangedVersions } from '../versions/version-changes.js';
import { versionKeysIn } from '../versions/version-tags.js';
import type { ReleaseEntity } from './release.entity.js';

/** Whether the latest estimate is older than the data, or its daily refit is due. */
export function isStale(
  release: Pick<ReleaseEntity, 'dataRevision' | 'fittedRevision' | 'nextRefitAt'>,
  now: number,
): boolean {
  return release.fittedRevision < release.dataRevision || (release.nextRefitAt?.getTime() ?? Infinity) <= now;
}

export async function markStale({ manager }: ProjectChange, releaseIds: string[]): Promise<void> {
  if (releaseIds.length > 0)
    await queryPrepared(manager, 'UPDATE releases SET data_revision = data_revision + 1 WHERE id = ANY($1)', [
      releaseIds,
    ]);
}

export async function markAllStale(change: ProjectChange): Promise<void> {
  const { manager, project } = change;
  await noteChangedVersions(change, [EVERY_VERSION]);
  await manager.query('UPDATE releases SET data_revision = data_revision + 1 WHERE project_id = $1', [project.id]);
}

export type ReleaseScope = Pick<ReleaseEntity, 'id' | 'scope'>;

export function loadScopes({ manager, project }: ProjectChange): Promise<ReleaseScope[]> {
  return queryPrepared(manager, 'SELECT id, scope FROM releases WHERE project_id = $1', [project.id]);
}

/** Marks the releases that hold any of these defects. Pass a changed defect both as it was and as it is. */
export async function markHoldersStale(
  change: ProjectChange,
  releases: ReleaseScope[],
  defects: { tags: string[]; foundAt: number }[],
): Promise<void> {
  if (defects.length === 0) return;
  const holders = releases.filter(({ scope }) => {
    const selector = selectorOf(scope, change.project.timeZone);
    return defects.some((defect) => selects(selector, defect));
  });
  const [ids, versions] = [holders.map(({ id }) => id), versionKeysIn(defects.flatMap(({ tags }) => tags))];
  await together(markStale(change, ids), noteChangedVersions(change, versions));
}
